<script lang="ts">
  import { refresh } from '$lib/ui/refresh.js';
  import { may } from '$lib/core/roles.js';
  import { here, inWorkspace } from '$lib/ui/address.js';
  import BulkDialog from '$lib/ui/BulkDialog.svelte';
  import Filters from '$lib/ui/Filters.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import { messageOf, post } from '$lib/ui/requests.js';
  import { saving } from '$lib/ui/saving.svelte.js';
  import { t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import ProposalTable from './ProposalTable.svelte';
  import TermReview from './TermReview.svelte';

  let { data }: PageProps = $props();
  const { terms, filter, summary } = $derived(data);
  let bulk = $state(false);

  const proposeAgain = () =>
    post(inWorkspace('desk/propose')).then(
      () => refresh(),
      (failure) => (saving.notice = { kind: 'failed', text: messageOf(failure) })
    );
</script>

<div class="screen">
  <h1 class="unseen">{t('Proposals', '映射建议')}</h1>
  <div class="row">
    <a class="button" href={here({ view: undefined })} aria-current={!data.table}>
      {t('One at a time', '逐条')}
    </a>
    <a class="button" href={here({ view: 'table' })} aria-current={data.table}>
      {t('Table', '表格')}
    </a>
    <div class="grow">
      <Filters {filter} scope={data.scope} menus={['order', 'min', 'kind', 'assignee']} />
    </div>
    <Pager page={terms} step={data.table ? 50 : 1} />
  </div>
  {#if terms.total === 0}
    <div class="fill panel empty">
      {#if summary.open === 0}
        <h2>
          {t('Every term has a mapping or a “no match”.', '所有主题词都已映射或标为无对应。')}
        </h2>
        <a class="button primary" href={inWorkspace('findings')}>
          {t('Go on to Reconcile', '前往核对')}
        </a>
      {:else}
        <h2>
          {summary.proposed
            ? t('No open term fits these filters.', '没有符合筛选条件的待处理主题词。')
            : t('The matcher has not finished yet.', '映射建议尚未生成完毕。')}
        </h2>
        <a class="button primary" href={inWorkspace('proposals')}>
          {t('Show all open terms', '显示全部待处理主题词')}
        </a>
      {/if}
    </div>
  {:else if data.term}
    <TermReview term={data.term} given={data.candidates} {terms} />
  {:else}
    <div class="fill panel flush scroll"><ProposalTable {terms} /></div>
    {#if may(data.actor, 'mapper')}
      <div class="row">
        <KeyButton
          keys={['A']}
          primary
          label={t('Accept all that fit the filters…', '批量接受符合筛选条件的建议…')}
          run={() => (bulk = true)}
        />
        <span class="grow muted">
          {t(
            'The table holds the last run of the matcher, which repeats by itself as you decide.',
            '表格显示最近一次生成的建议；随着您的决定增多，建议会自动更新。'
          )}
        </span>
        <button onclick={proposeAgain}>{t('Run the matcher now', '立即重新生成')}</button>
      </div>
    {/if}
  {/if}
</div>
{#if bulk}<BulkDialog
    list="proposals"
    {filter}
    title={t('Accept proposals in bulk', '批量接受建议')}
    onclose={() => (bulk = false)}
  />{/if}
