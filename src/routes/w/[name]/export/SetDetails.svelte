<script lang="ts">
  import {
    SET_FIELD_NAMES,
    SET_FIELDS,
    type SetDetails,
    type SetRequest
  } from '$lib/decisions/set-details.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import Failure from '$lib/ui/Failure.svelte';
  import { refresh } from '$lib/ui/refresh.js';
  import { messageOf, post } from '$lib/ui/requests.js';
  import { say, t } from '$lib/ui/words.js';

  let { details, editable }: { details: SetDetails; editable: boolean } = $props();
  const LICENCES = [
    'licenses/by/4.0',
    'licenses/by-sa/4.0',
    'licenses/by-nc/4.0',
    'publicdomain/zero/1.0'
  ];
  // Only what was typed is sent, so that a colleague's change to another field stands.
  let typed = $state<SetRequest>({});
  let failure = $state<string>();
  let saved = $state(false);

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    try {
      await post(inWorkspace('desk/set'), typed);
      await refresh();
      [typed, failure, saved] = [{}, undefined, true];
    } catch (error) {
      failure = messageOf(error);
    }
  }
</script>

<form class="panel stack" aria-label={t('Details of the set', '映射集信息')} {onsubmit}>
  <h2>{t('Details of the set', '映射集信息')}</h2>
  <div class="fields">
    {#each SET_FIELD_NAMES as field (field)}
      <label class="field">
        {say(SET_FIELDS[field])}
        <input
          type="text"
          list={field === 'license' ? 'licences' : undefined}
          readonly={!editable}
          bind:value={() => typed[field] ?? details[field], (text) => (typed[field] = text)}
        />
      </label>
    {/each}
  </div>
  <datalist id="licences">
    {#each LICENCES as path (path)}<option value="https://creativecommons.org/{path}/"
      ></option>{/each}
  </datalist>
  {#if editable}
    {@const changed = Object.keys(typed).length > 0}
    <div class="row">
      <button disabled={!changed}>{t('Save', '保存')}</button>
      {#if changed}<span class="muted">{t('Not saved yet', '尚未保存')}</span>{:else if saved}<span>
          ✓ {t('Saved', '已保存')}
        </span>{/if}
    </div>
  {/if}
  {#if failure}<Failure message={failure} />{/if}
</form>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr));
    gap: 8px 12px;
  }
</style>
