<script lang="ts">
  import type { Filter } from '$lib/decisions/requests.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import { byTargetLabel } from '$lib/ui/side-words.js';
  import { t } from '$lib/ui/words.js';

  let { filter = {}, current }: { filter?: Filter; current: string } = $props();
  const views = $derived([
    ['single', t('One at a time', '逐条'), inWorkspace('findings', filter)],
    [
      'patterns',
      t('By pattern', '按问题类型'),
      inWorkspace('findings', { ...filter, view: 'patterns' })
    ],
    ['sheet', byTargetLabel(), inWorkspace('findings/sheet', filter)],
    ['sample', t('Samples', '抽查'), inWorkspace('findings/sample')]
  ]);
</script>

{#each views as [view, name, href] (view)}
  <a class="button" {href} aria-current={view === current}>{name}</a>
{/each}
