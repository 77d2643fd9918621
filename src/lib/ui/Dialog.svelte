<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from './words.js';

  interface Props {
    title: string;
    onclose: () => void;
    wide?: boolean;
    children: Snippet;
  }
  let { title, onclose, wide, children }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement) {
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-first]')?.focus();
  }
</script>

<dialog aria-labelledby={id} class:wide {onclose} {@attach open}>
  <div class="row">
    <h2 {id} class="grow">{title}</h2>
    <button type="button" class="quiet" aria-label={t('Close', '关闭')} onclick={onclose}>✕</button>
  </div>
  {@render children()}
</dialog>

<style>
  dialog {
    width: min(34rem, 94vw);
    padding: 16px 20px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
    color: inherit;
    box-shadow: 0 12px 40px #0004;
  }
  dialog[open] {
    display: grid;
    gap: 12px;
  }
  .wide {
    width: min(62rem, 94vw);
  }
  dialog::backdrop {
    background: #0007;
  }
</style>
