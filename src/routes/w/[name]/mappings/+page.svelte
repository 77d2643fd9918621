<script lang="ts">
  import { inWorkspace } from '$lib/ui/address.js';
  import Filters from '$lib/ui/Filters.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import { t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import Facets from './Facets.svelte';
  import MappingTable from './MappingTable.svelte';

  let { data }: PageProps = $props();
  const { filter, mappings } = $derived(data);
</script>

<div class="screen">
  <h1 class="unseen">{t('Mappings', '映射列表')}</h1>
  <div class="row">
    <div class="filters">
      <Filters
        {filter}
        scope={data.scope}
        authors={data.authors}
        menus={['text', 'within', 'author', 'firstDay', 'lastDay', 'min', 'max', 'assignee']}
      />
    </div>
    <Pager page={mappings} step={50} />
  </div>
  <div class="fill columns beside">
    <Facets {filter} counts={mappings.facets} />
    {#if mappings.total === 0}
      <div class="panel empty">
        <h2>
          {data.summary.pairs > 0
            ? t('No mapping fits these filters.', '没有符合筛选条件的映射。')
            : t('There are no mappings yet.', '还没有映射。')}
        </h2>
        <a
          class="button primary"
          href={inWorkspace(data.summary.pairs > 0 ? 'mappings' : 'proposals')}
        >
          {data.summary.pairs > 0
            ? t('Show all', '显示全部')
            : t('Start with the proposals', '从映射建议开始')}
        </a>
      </div>
    {:else}
      <MappingTable {mappings} {filter} />
    {/if}
  </div>
</div>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 12rem minmax(0, 1fr);
    gap: 10px;
  }
</style>
