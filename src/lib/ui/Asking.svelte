<script lang="ts">
  import { asking } from './asking.svelte.js';
  import Dialog from './Dialog.svelte';
  import { isComposing } from './keys.js';
  import { t } from './words.js';

  function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    asking.open?.answer(String(form.get('words') ?? '').trim() || String(form.get('menu') ?? ''));
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }) {
    if (event.key !== 'Enter' || event.shiftKey || isComposing(event)) return;
    event.preventDefault();
    event.currentTarget.form?.requestSubmit();
  }
</script>

{#if asking.open}
  {@const { title, lines = [], field, value = '', required, menu, confirm, grave } = asking.open}
  <Dialog {title} onclose={() => asking.open?.answer()}>
    <form class="stack" {onsubmit}>
      {#each lines as line, i (i)}<p>{line}</p>{/each}
      {#if menu}
        <label class="field">
          {menu.label}
          <select name="menu" value={menu.value ?? ''} data-first>
            {#each menu.options as [option, text] (option)}<option value={option}>
                {text}
              </option>{/each}
          </select>
        </label>
      {/if}
      {#if field}
        <label class="field">
          {field}<textarea name="words" rows="2" {value} {required} {onkeydown} data-first
          ></textarea>
        </label>
      {/if}
      <div class="row end">
        <button type="button" data-first={grave} onclick={() => asking.open?.answer()}>
          {t('Cancel', '取消')}
        </button>
        <button class="primary" data-first>{confirm}</button>
      </div>
    </form>
  </Dialog>
{/if}
