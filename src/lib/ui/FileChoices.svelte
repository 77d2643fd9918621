<script lang="ts">
  import { relationName, RELATIONS } from '$lib/core/relations.js';
  import { SIDES } from '$lib/core/vocabulary.js';
  import { CONTROLS, PARENT_RULE_NAMES, PARENT_RULES, type Choices } from '$lib/formats/choices.js';
  import type { Preview } from '$lib/formats/index.js';
  import { SIDE_NAMES } from './names.js';
  import { say, t } from './words.js';

  interface Props {
    preview: Preview;
    purpose: 'vocabulary' | 'mappings';
    choices: Choices;
    choose: (choices: Choices) => unknown;
  }
  let { preview, purpose, choices, choose }: Props = $props();
  const { table, format, outcome } = $derived(preview);
  const isTable = $derived(table !== undefined || format === 'Outline');
  const isMarc = $derived(preview.records !== undefined);
  const hasClasses = $derived(
    preview.records?.some(({ fields }) => fields.some(({ kind }) => kind === 'class'))
  );
  const hasBare = $derived(
    (purpose === 'mappings' && isTable) ||
      choices.bareRelation !== undefined ||
      table?.roles.includes('classNumber') ||
      outcome?.hasClassNumbers ||
      isMarc
  );
</script>

{#snippet list(
  label: string,
  key: 'parents' | 'fromSide' | 'bareRelation',
  options: [string, string][]
)}
  <label class="row">
    {label}
    <select
      value={choices[key] ?? ''}
      onchange={({ currentTarget }) => choose({ [key]: currentTarget.value || undefined })}
    >
      <option value="">{t('Let Duizhao judge', '自动判断')}</option>
      {#each options as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
  </label>
{/snippet}

<div class="row">
  {#if (isTable || hasClasses) && purpose === 'vocabulary'}
    {@render list(
      say(CONTROLS.parents),
      'parents',
      PARENT_RULE_NAMES.map((rule) => [rule, say(PARENT_RULES[rule])])
    )}
  {:else if isTable}
    <label class="row">
      <input
        type="checkbox"
        bind:checked={() => choices.turn ?? false, (turn) => choose({ turn })}
      />{say(CONTROLS.turn)}
    </label>
    {@render list(
      say(CONTROLS['from-side']),
      'fromSide',
      SIDES.map((side, at) => [side, outcome?.titles?.[at] ?? say(SIDE_NAMES[side])])
    )}
  {/if}
  {#if hasBare}
    {@render list(
      say(CONTROLS['bare-relation']),
      'bareRelation',
      RELATIONS.map((one) => [one, say(relationName(one))])
    )}
  {/if}
</div>
{#if (isTable || isMarc) && purpose === 'vocabulary'}
  <label class="field">
    {say(CONTROLS.base)}{t(' (optional)', '（可选）')}
    <input
      type="url"
      placeholder="https://example.org/vocab/CLC_v5"
      value={choices.base ?? ''}
      onchange={({ currentTarget }) => choose({ base: currentTarget.value.trim() || undefined })}
    />
  </label>
{/if}

<style>
  div {
    flex-wrap: wrap;
    column-gap: 16px;
  }
  select {
    max-width: 16rem;
  }
</style>
