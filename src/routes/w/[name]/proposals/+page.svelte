<script lang="ts">
  import { change, here, inWorkspace } from '$lib/ui/address.js';
  import Filters from '$lib/ui/Filters.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import { saving } from '$lib/ui/saving.svelte.js';
  import { worded } from '$lib/ui/side-words.js';
  import { say, t } from '$lib/ui/words.js';
  import { matcherRun, noticeOf } from '../matcher-run.js';
  import type { PageProps } from './$types';
  import ProposalTable from './ProposalTable.svelte';
  import TermReview from './TermReview.svelte';
  import TrackRecord from './TrackRecord.svelte';
  import { Walk } from './walk.svelte.js';

  let { data }: PageProps = $props();
  const { terms, queue, filter, summary, table } = $derived(data);
  const walk = $derived(new Walk(data.identity, () => queue));
  const run = matcherRun();
  const languageNotice = $derived(
    data.languageNotice ??
      (run.status?.id === summary.proposing?.id ? noticeOf(run.status?.result) : undefined)
  );

  $effect(() => {
    saving.afterUndo = table ? undefined : walk.afterUndo;
    return () => (saving.afterUndo = undefined);
  });
</script>

<div class="screen">
  <h1 class="unseen">{t('Proposals', '映射建议')}</h1>
  <div class="row">
    <a class="button" href={here({ view: undefined })} aria-current={!table}>
      {t('One at a time', '逐条')}
    </a>
    <a class="button" href={here({ view: 'table' })} aria-current={table}>
      {t('Table', '表格')}
    </a>
    <div class="filters">
      <Filters
        {filter}
        scope={data.scope}
        teaching
        menus={['text', 'within', 'order', 'min', 'kind', 'assignee']}
      />
    </div>
    {#if terms}
      <Pager page={terms} step={50} />
    {:else}
      <KeyButton
        keys={['p']}
        label={t('Just decided', '刚处理的')}
        disabled={!walk.previous}
        run={() => change(walk.backTo(walk.previous), true)}
      />
      <Pager
        page={queue ?? { offset: 0, total: 0 }}
        step={1}
        next={!!queue?.coming.length && walk.skipping()}
      />
    {/if}
  </div>
  {#if languageNotice}<p class="notice" role="note">{say(languageNotice)}</p>{/if}
  {#if queue}
    <TermReview {queue} given={data.candidates} {walk} />
  {:else if terms?.total}
    <ProposalTable {terms} {filter} />
  {:else}
    <div class="fill panel empty">
      {#if summary.open === 0}
        <h2>
          {worded(
            ['Every term has a mapping or a “no match”.', '所有主题词都已映射或标为无对应。'],
            ({ source }) => [
              `All of ${source} has a mapping or a “no match”.`,
              `${source} 的概念都已映射或标为无对应。`
            ]
          )}
        </h2>
        <a class="button primary" href={inWorkspace('findings')}>
          {t('Go on to Reconcile', '前往核对')}
        </a>
      {:else}
        <h2>
          {summary.proposed
            ? t('Nothing open fits these filters.', '没有符合筛选条件的待处理项。')
            : t('The matcher has not finished yet.', '映射建议尚未生成完毕。')}
        </h2>
        <a class="button primary" href={inWorkspace('proposals')}>
          {t('Show all that is open', '显示全部待处理项')}
        </a>
      {/if}
    </div>
  {/if}
  {#if data.acceptance.terms}<TrackRecord acceptance={data.acceptance} />{/if}
</div>

<style>
  .notice {
    padding: 6px 10px;
    font-size: 13px;
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
</style>
