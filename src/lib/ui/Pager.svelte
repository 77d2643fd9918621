<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import { change } from './address.js';
  import KeyButton from './KeyButton.svelte';
  import { t } from './words.js';

  /** With a step of 1 this walks a queue; otherwise it turns pages. */
  let { page, step }: { page: { offset: number; total: number }; step: number } = $props();
  const { offset, total } = $derived(page);
  const go = (at: number) => change({ at: Math.max(0, at) || undefined }, step === 1);
  const range = $derived(
    step === 1
      ? figure(offset + 1)
      : `${figure(offset + 1)}–${figure(Math.min(total, offset + step))}`
  );
</script>

<div class="row">
  <span class="muted" data-place>{total ? range : 0} / {figure(total)}</span>
  <KeyButton
    keys={['k', 'ArrowLeft']}
    label={step === 1 ? t('Back', '上一条') : t('Previous', '上一页')}
    disabled={offset === 0}
    run={() => go(offset - step)}
  />
  <KeyButton
    keys={['j', 'ArrowRight']}
    label={step === 1 ? t('Skip', '跳过') : t('Next', '下一页')}
    disabled={offset + step >= total}
    run={() => go(offset + step)}
  />
</div>

<style>
  .row {
    flex-wrap: nowrap;
    white-space: nowrap;
    font-variant-numeric: tabular-nums;
  }
</style>
