<script lang="ts">
  import { t } from '$lib/ui/words.js';

  /** Without an initial, the hierarchy is shown. */
  let { initial = $bindable() }: { initial?: string } = $props();
  const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ#'];
</script>

<div role="group" aria-label={t('By initial, or pinyin initial', '按拼音首字母浏览')}>
  <button class="quiet small tree" aria-pressed={!initial} onclick={() => (initial = undefined)}>
    {t('Tree', '层级')}
  </button>
  {#each LETTERS as letter (letter)}
    <button
      class="quiet small"
      aria-pressed={letter === initial}
      onclick={() => (initial = letter)}
    >
      {letter}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    padding: 0 8px 4px;
  }
  div > button.small:not(.tree) {
    width: 24px;
    padding: 0;
  }
</style>
