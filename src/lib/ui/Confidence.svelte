<script lang="ts">
  import { percent, t } from './words.js';

  let { value }: { value: number } = $props();
</script>

<span class="confidence" title={t('Confidence', '置信度')}>
  <span class="bar" aria-hidden="true"><span style:width="{value * 100}%"></span></span>
  <span class="figure">{percent(value)}</span>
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
