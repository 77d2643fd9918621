<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { CODES } from '$lib/reconcile/checks/index.js';
  import type { Filter } from '$lib/decisions/requests.js';
  import type { PatternCard } from '$lib/server/queries/lists.js';
  import { here, inWorkspace } from '$lib/ui/address.js';
  import Badge from '$lib/ui/Badge.svelte';
  import BulkDialog from '$lib/ui/BulkDialog.svelte';
  import { codesFound, countFindings } from '$lib/ui/counts.js';
  import Filters from '$lib/ui/Filters.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Name from '$lib/ui/Name.svelte';
  import Pager from '$lib/ui/Pager.svelte';
  import { checkSample } from '$lib/ui/sampling.js';
  import { say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import FindingReview from './FindingReview.svelte';
  import Learning from './Learning.svelte';
  import Patterns from './Patterns.svelte';
  import Views from './Views.svelte';

  let { data }: PageProps = $props();
  const { filter, findings, patterns, summary } = $derived(data);
  const codes = $derived(codesFound(summary.counts));
  const all = $derived(countFindings(summary.counts));
  let bulk = $state.raw<{ filter: Filter; title: string }>();
  const queue = (code?: string, waived?: string) => here({ code, waived, pattern: undefined });
  const selection = ({ id, code, label }: PatternCard) => ({
    filter: { ...filter, code, pattern: id },
    title: say(label)
  });
  const queueName = $derived(
    [filter.code ? say(CODES[filter.code].title) : t('All findings', '全部问题'), data.scope?.name]
      .filter(Boolean)
      .join(' · ')
  );
</script>

<div class="screen">
  <h1 class="unseen">{t('Reconcile', '核对')}</h1>
  <div class="row">
    <Views {filter} current={patterns ? 'patterns' : 'single'} />
    <div class="filters">
      <Filters
        {filter}
        scope={data.scope}
        menus={['text', 'within', 'relation', 'kind', 'min', 'order', 'assignee']}
        elsewhere={['code', 'waived']}
      />
    </div>
    {#if findings}<Pager page={findings} step={1} />{/if}
  </div>
  <div class="fill columns beside">
    <nav class="panel flush scroll" aria-label={t('Findings', '问题')}>
      <ul class="choices">
        <li aria-current={!filter.code && !filter.waived}>
          <a href={queue()}>
            <span class="grow">{t('All findings', '全部问题')}</span><span class="count">
              {figure(all)}
            </span>
          </a>
        </li>
        {#each codes as code (code)}
          <li aria-current={filter.code === code}>
            <a href={queue(code)}>
              <span class="grow">
                <Badge tone={CODES[code].severity} text={say(CODES[code].title)} />
              </span><span class="count">{figure(summary.counts[code])}</span>
            </a>
          </li>
        {/each}
        {#if summary.waived > 0}
          <li aria-current={!!filter.waived}>
            <a href={queue(undefined, 'yes')}>
              <span class="grow">{t('Waived', '已忽略')}</span><span class="count">
                {figure(summary.waived)}
              </span>
            </a>
          </li>
        {/if}
      </ul>
      {#if findings && findings.items.length > 1}
        <h2 class="heading roomy">{t('Coming up', '接下来')}</h2>
        <ul class="choices next roomy">
          {#each findings.items.slice(1) as { id, subject, notation }, i (id)}
            <li>
              <a href={here({ at: findings.offset + i + 1 })}>
                <span class="grow"><Name card={subject} /></span><span class="count">
                  {notation}
                </span>
              </a>
            </li>
          {/each}
        </ul>
      {/if}
      {#if data.learning}<Learning {...data.learning} />{/if}
    </nav>
    {#if patterns?.length}
      <div class="panel flush scroll">
        <Patterns
          {patterns}
          settle={(pattern) => (bulk = selection(pattern))}
          sample={(pattern) => checkSample({ list: 'findings', ...selection(pattern) })}
        />
      </div>
    {:else if findings?.first}
      <FindingReview
        finding={findings.first}
        offset={findings.offset}
        source={data.source}
        target={data.target}
      >
        {#if may(data.actor, 'mapper')}
          <KeyButton
            keys={['s']}
            label={t('Check a sample', '抽查')}
            run={() => checkSample({ list: 'findings', filter, title: queueName })}
          />
          <KeyButton
            keys={['A']}
            label={t(`All ${figure(findings.total)}…`, `批量处理 ${figure(findings.total)} 条…`)}
            run={() => (bulk = { filter, title: t('Settle the whole queue', '批量处理当前队列') })}
          />
        {/if}
      </FindingReview>
    {:else}
      <div class="panel empty">
        <h2>
          {all > 0
            ? t('Nothing is left in this queue.', '此队列已没有待处理的问题。')
            : t('Nothing is left to reconcile.', '没有需要核对的问题了。')}
        </h2>
        <a class="button primary" href={inWorkspace(all > 0 ? 'findings' : 'export')}>
          {all > 0 ? t('Show all findings', '显示全部问题') : t('Report and export', '报告与导出')}
        </a>
      </div>
    {/if}
  </div>
</div>
{#if bulk}<BulkDialog list="findings" {...bulk} onclose={() => (bulk = undefined)} />{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: 17rem minmax(0, 1fr);
    gap: 10px;
  }
  nav {
    padding-block: 4px;
  }
  .next {
    font-size: 13px;
  }
</style>
