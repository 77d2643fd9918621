<script lang="ts">
  import { confidenceInWords } from '$lib/reconcile/cures/confidence.js';
  import { percent, say, t } from './words.js';

  let { value, measured = true }: { value: number; measured?: boolean } = $props();
  const words = $derived(confidenceInWords({ confidence: value, measured: measured || undefined }));
</script>

<span class="confidence" title={t('Confidence', '置信度')}>
  {#if words}
    <span class="tag">{say(words)}</span>
  {:else}
    <span class="bar" aria-hidden="true"><span style:width="{value * 100}%"></span></span>
    <span class="figure">{percent(value)}</span>
  {/if}
</span>

<style>
  .confidence {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    font-size: 13px;
    white-space: nowrap;
  }
  .bar {
    width: 40px;
  }
  .figure {
    min-width: 2.6em;
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
</style>
