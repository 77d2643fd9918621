<script lang="ts">
  import type { Acceptance } from '$lib/server/queries/acceptance.js';
  import { percent, t } from '$lib/ui/words.js';

  let { acceptance }: { acceptance: Acceptance } = $props();
  const { terms, accepted, expected, enough } = $derived(acceptance);
</script>

<p class="muted">
  {t(
    `First proposals accepted here, one at a time: ${accepted} of the last ${terms}`,
    `最近逐条处理的 ${terms} 个概念中，首条建议被接受的有 ${accepted} 个`
  )}{enough
    ? t(
        ` (${percent(accepted / terms)}; the matcher expected ${percent(expected)}).`,
        `（${percent(accepted / terms)}；程序预计为 ${percent(expected)}）。`
      )
    : t('.', '。')}
</p>

<style>
  p {
    font-size: 13px;
  }
</style>
