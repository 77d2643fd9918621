<script lang="ts">
  import { forBrowser, t } from './words.js';

  let { message, retry }: { message: string; retry?: () => unknown } = $props();
</script>

<div class="row" role="alert">
  <span class="grow"><strong aria-hidden="true">✕</strong> {forBrowser(message)}</span>
  {#if retry}<button type="button" onclick={retry}>{t('Try again', '重试')}</button>{/if}
</div>

<style>
  div {
    padding: 8px 10px;
    border-radius: 6px;
    background: var(--error-wash);
    color: var(--error);
    overflow-wrap: anywhere;
  }
</style>
