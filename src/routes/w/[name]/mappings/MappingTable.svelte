<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import type { Filter } from '$lib/decisions/requests.js';
  import type { PairCard } from '$lib/server/queries/cards.js';
  import type { Page } from '$lib/server/queries/lists.js';
  import { inWorkspace, onMap, pageOfList } from '$lib/ui/address.js';
  import type { BulkChoice } from '$lib/ui/bulk-choices.js';
  import BulkDialog from '$lib/ui/BulkDialog.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Keys from '$lib/ui/Keys.svelte';
  import * as actions from '$lib/ui/pair-actions.js';
  import { RowCursor } from '$lib/ui/row-cursor.svelte.js';
  import { sideName } from '$lib/ui/side-words.js';
  import SortHeader from '$lib/ui/SortHeader.svelte';
  import TickBox from '$lib/ui/TickBox.svelte';
  import { ticksUnder } from '$lib/ui/ticks.svelte.js';
  import { t } from '$lib/ui/words.js';
  import MappingRow from './MappingRow.svelte';

  let { mappings, filter }: { mappings: Page<PairCard>; filter: Filter } = $props();
  const nameOf = ({ source, target }: PairCard) => `${source.iri} ${target.iri}`;
  const shown = $derived(pageOfList(mappings.offset));
  const cursor = $derived((void shown, new RowCursor(() => mappings.items, nameOf)));
  const ticks = ticksUnder(() => filter);
  const ticked = $derived(ticks.all.length > 0 ? ticks.all : undefined);
  const decides = $derived(may(page.data.actor, 'mapper'));
  const reviews = $derived(
    mappings.items.some(actions.mayReview) ||
      (mappings.total > mappings.items.length &&
        page.data.actor.account &&
        may(page.data.actor, 'reviewer'))
  );
  let bulk = $state<{ asked?: BulkChoice }>();

  /** With ticks, an action is for those rows, and is previewed. Without, it is for the marked row. */
  const act = (asked: BulkChoice, onRow: (pair: PairCard) => unknown) =>
    ticked ? (bulk = { asked }) : onRow(cursor.hold());

  async function approveAndGoOn(pair: PairCard) {
    if ((await actions.approve(pair)) && nameOf(cursor.row) === nameOf(pair)) cursor.move(1);
  }
</script>

<div class="stack">
  <div class="panel flush scroll grow">
    <table>
      <thead>
        <tr>
          {#if decides}<th class="tick">
              <TickBox
                {ticks}
                rows={mappings.items.map(actions.seen)}
                label={t('Tick this page', '勾选本页')}
              />
            </th>{/if}
          <SortHeader column="source" name={sideName('source')} />
          <SortHeader column="relation" name={t('Relation', '关系')} />
          <SortHeader column="target" name={sideName('target')} />
          <SortHeader column="state" name={t('State', '状态')} />
          <SortHeader column="author" name={t('From', '来源')} />
          <SortHeader column="date" name={t('Date', '日期')} />
          <th class="tick"><span class="unseen">{t('Flag', '待办')}</span></th>
        </tr>
      </thead>
      <tbody>
        {#each mappings.items as pair (nameOf(pair))}<MappingRow {pair} {cursor} {ticks} />{/each}
      </tbody>
    </table>
  </div>
  <Keys bindings={[cursor.binding()]} />
  <div class="row">
    <KeyButton
      keys={['g']}
      label={t('Open in the map', '在对照页打开')}
      run={() => goto(onMap({ source: cursor.row.source.iri, target: cursor.row.target.iri }))}
    />
    {#if decides}
      <Keys
        bindings={[
          ticks.binding(() => actions.seen(cursor.row)),
          ...actions.relationBindings((relation) =>
            act(relation, (pair) => actions.relate(pair, relation))
          )
        ]}
      />
      <KeyButton
        keys={['t']}
        label={t('Note', '备注')}
        disabled={!!ticked}
        run={() => actions.editNote(cursor.hold())}
      />
      <KeyButton
        keys={['f']}
        label={t('Flag', '待办')}
        run={() => act(filter.flagged ? 'unflag' : 'flag', actions.toggleFlag)}
      />
      <KeyButton
        keys={['d', 'Delete']}
        label={t('Remove', '删除')}
        run={() => act('remove', actions.remove)}
      />
    {/if}
    {#if reviews}
      <KeyButton
        keys={['v']}
        label={t('Approve', '审核通过')}
        disabled={!ticked && !actions.mayApprove(cursor.row)}
        run={() => act('approve', approveAndGoOn)}
      />
      <KeyButton
        keys={['z']}
        label={t('Return…', '退回…')}
        disabled={!!ticked || !actions.mayReview(cursor.row)}
        run={() => actions.sendBack(cursor.hold())}
      />
    {/if}
    <span class="grow"></span>
    {#if ticked}
      <button onclick={() => ticks.clear()}>{t('Untick all', '取消勾选')}</button>
    {:else}
      <a class="button" href={inWorkspace('export', { ...filter, order: undefined })}>
        {t('Export these', '导出这些映射')}
      </a>
    {/if}
    {#if decides}
      {@const count = figure(ticked?.length ?? mappings.total)}
      <KeyButton
        keys={['A']}
        primary={!!ticked}
        label={ticked
          ? t(`The ${count} ticked…`, `处理勾选的 ${count} 对…`)
          : t(`All ${count}…`, `批量处理 ${count} 对…`)}
        run={() => (bulk = {})}
      />
    {/if}
  </div>
</div>
{#if bulk}<BulkDialog
    list="mappings"
    {filter}
    {ticked}
    {...bulk}
    mayApprove={reviews}
    title={ticked
      ? t('Change the ticked mappings', '处理勾选的映射')
      : t('Change all that fit the filters', '批量处理符合筛选条件的映射')}
    onapplied={() => ticks.clear()}
    onclose={() => (bulk = undefined)}
  />{/if}

<style>
  table {
    font-size: 13px;
  }
</style>
