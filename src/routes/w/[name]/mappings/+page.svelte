<script lang="ts">
  import { goto } from '$app/navigation';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import type { PairCard } from '$lib/server/queries/cards.js';
  import { inWorkspace, onMap } from '$lib/ui/address.js';
  import Badge from '$lib/ui/Badge.svelte';
  import BulkDialog from '$lib/ui/BulkDialog.svelte';
  import Filters from '$lib/ui/Filters.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Keys from '$lib/ui/Keys.svelte';
  import Name from '$lib/ui/Name.svelte';
  import { REVIEW_NAMES } from '$lib/ui/names.js';
  import Pager from '$lib/ui/Pager.svelte';
  import { approve, editNote, remove, sendBack } from '$lib/ui/pair-actions.js';
  import { RowCursor } from '$lib/ui/row-cursor.svelte.js';
  import Said from '$lib/ui/Said.svelte';
  import StateBadge from '$lib/ui/StateBadge.svelte';
  import { say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import Facets from './Facets.svelte';

  let { data }: PageProps = $props();
  const { filter, mappings, actor } = $derived(data);
  const cursor = new RowCursor(() => mappings.items);
  let bulk = $state(false);
  const addressOf = ({ source, target }: PairCard) =>
    onMap({ source: source.iri, target: target.iri });

  async function approveAndGoOn() {
    if ((await approve(cursor.row)) && !filter.review) cursor.move(1);
  }
</script>

<div class="screen">
  <h1 class="unseen">{t('Mappings', '映射列表')}</h1>
  <div class="row">
    <div class="grow">
      <Filters {filter} scope={data.scope} menus={['min', 'max', 'assignee']} />
    </div>
    <Pager page={mappings} step={50} />
  </div>
  <div class="fill columns">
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
      <div class="stack">
        <div class="panel flush scroll grow">
          <table>
            <thead>
              <tr>
                <th>{t('Term', '主题词')}</th><th>{t('Relation', '关系')}</th><th>
                  {t('Class', '类目')}
                </th><th>{t('State', '状态')}</th><th>{t('From', '来源')}</th>
              </tr>
            </thead>
            <tbody>
              {#each mappings.items as pair (`${pair.source.iri} ${pair.target.iri}`)}
                {@const { source, target, origin = pair.backwardOrigin, review } = pair}
                <tr
                  aria-current={pair === cursor.row}
                  onclick={() => cursor.choose(pair)}
                  {@attach cursor.follow(pair)}
                >
                  <td>
                    <a href={addressOf(pair)}><Name card={source} /></a>{#if pair.note}<small
                        class="muted"
                      >
                        {pair.note}
                      </small>{/if}
                  </td>
                  <td><Said said={pair} {source} {target} sentence /></td>
                  <td>
                    <Name card={target} />
                    {#if pair.main}<span class="tag">{t('main', '主要')}</span>{/if}
                  </td>
                  <td class="tight">
                    <StateBadge {pair} />
                    {#if review}<Badge
                        tone={review.verdict === 'approved' ? 'good' : 'warning'}
                        text={say(REVIEW_NAMES[review.verdict])}
                      />{/if}
                  </td>
                  <td class="muted">
                    {origin?.author ?? origin?.file}
                    {#if origin?.automatic}<span class="tag">{t('automatic', '自动')}</span>{/if}
                    {#if review}<small>
                        {review.reviewer}{review.comment ? `: ${review.comment}` : ''}
                      </small>{/if}
                  </td>
                </tr>
              {/each}
            </tbody>
          </table>
        </div>
        <Keys bindings={[cursor.binding()]} />
        <div class="row">
          <KeyButton
            keys={['g', 'Enter']}
            label={t('Open', '打开')}
            run={() => goto(addressOf(cursor.row))}
          />
          {#if may(actor, 'mapper')}
            <KeyButton keys={['t']} label={t('Note', '备注')} run={() => editNote(cursor.row)} />
            <KeyButton
              keys={['d', 'Delete']}
              label={t('Remove', '删除')}
              run={() => remove(cursor.row)}
            />
          {/if}
          {#if may(actor, 'reviewer')}
            <KeyButton keys={['v']} label={t('Approve', '审核通过')} run={approveAndGoOn} />
            <KeyButton
              keys={['z']}
              label={t('Return…', '退回…')}
              run={() => sendBack(cursor.row)}
            />
          {/if}
          <span class="grow"></span>
          <a class="button" href={inWorkspace('export', filter)}>
            {t('Export these', '导出这些映射')}
          </a>
          {#if may(actor, 'mapper')}
            <KeyButton
              keys={['A']}
              label={t(`All ${figure(mappings.total)}…`, `批量处理 ${figure(mappings.total)} 对…`)}
              run={() => (bulk = true)}
            />
          {/if}
        </div>
      </div>
    {/if}
  </div>
</div>
{#if bulk}<BulkDialog
    list="mappings"
    {filter}
    title={t('Change all that fit the filters', '批量处理符合筛选条件的映射')}
    onclose={() => (bulk = false)}
  />{/if}

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / 14rem minmax(0, 1fr);
    gap: 10px;
  }
  table {
    font-size: 13px;
  }
  small {
    display: block;
  }
</style>
