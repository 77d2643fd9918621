<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { meaning, relationName, type Relation } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import type { Filter } from '$lib/decisions/requests.js';
  import type { OpenTermsPage } from '$lib/server/queries/lists.js';
  import { here, inWorkspace, onMap, pageOfList } from '$lib/ui/address.js';
  import type { BulkChoice } from '$lib/ui/bulk-choices.js';
  import BulkDialog from '$lib/ui/BulkDialog.svelte';
  import Confidence from '$lib/ui/Confidence.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Keys from '$lib/ui/Keys.svelte';
  import Name from '$lib/ui/Name.svelte';
  import { relationBindings } from '$lib/ui/pair-actions.js';
  import Path from '$lib/ui/Path.svelte';
  import { refresh, reloadAt } from '$lib/ui/refresh.js';
  import { messageOf, post } from '$lib/ui/requests.js';
  import { RowCursor } from '$lib/ui/row-cursor.svelte.js';
  import { decide, leadTo, saving, type Show } from '$lib/ui/saving.svelte.js';
  import { sideName, worded } from '$lib/ui/side-words.js';
  import SortHeader from '$lib/ui/SortHeader.svelte';
  import { steadyOrder } from '$lib/ui/steady-order.js';
  import TickBox from '$lib/ui/TickBox.svelte';
  import { ticksUnder } from '$lib/ui/ticks.svelte.js';
  import { say, t } from '$lib/ui/words.js';

  type Row = OpenTermsPage['items'][number];
  let { terms, filter }: { terms: OpenTermsPage; filter: Filter } = $props();
  const nameOf = ({ source }: Row) => source.iri;
  const shown = $derived(pageOfList(terms.offset));
  const steady = $derived((void shown, steadyOrder(nameOf)));
  const rows = $derived(steady(terms.items));
  const cursor = $derived((void shown, new RowCursor(() => rows, nameOf)));
  const ticks = ticksUnder(() => filter);
  const ticked = $derived(ticks.all.length > 0 ? ticks.all : undefined);
  const decides = $derived(may(page.data.actor, 'mapper'));
  let bulk = $state<BulkChoice>();

  const endsOf = ({ source, best }: Row) => best && { source: source.iri, target: best.target.iri };

  async function settle(row: Row, relation: Relation | 'reject' | undefined = row.best?.relation) {
    const ends = endsOf(row);
    if (!ends || !relation) return;
    const { revision, confidence } = row.best ?? {};
    cursor.choose(row);
    const stay: Show = (notice) =>
      notice.kind === 'saved'
        ? reloadAt({ at: terms.offset || undefined, term: ends.source })
        : leadTo(ends)(notice);
    const saved = await (relation === 'reject'
      ? decide({ type: relation, ...ends, revision }, stay)
      : decide({ type: 'relate', ...ends, revision, relation, confidence }));
    if (saved) ticks.set([ends], false);
  }
  const accept = (relation?: Relation) =>
    ticked ? (bulk = relation ?? 'suggested') : settle(cursor.row, relation);

  const untickFirst = () => ({
    kind: 'failed' as const,
    text: t('Rows are rejected one at a time. Untick all first.', '否决须逐行进行，请先取消勾选。')
  });

  const proposeAgain = () =>
    post(inWorkspace('desk/propose')).then(
      () => refresh(),
      (failure) => (saving.notice = { kind: 'failed', text: messageOf(failure) })
    );
</script>

<Keys
  bindings={[
    cursor.binding(),
    {
      keys: ['g'],
      label: t('Open in the map', '在对照页打开'),
      run: () => goto(onMap(endsOf(cursor.row) ?? { source: cursor.row.source.iri }))
    }
  ]}
/>
{#if decides}
  <Keys
    bindings={[
      ticks.binding(() => endsOf(cursor.row)),
      { keys: ['a', 'Enter'], label: t('Accept', '接受'), run: () => accept() },
      {
        keys: ['x'],
        label: t('Reject this row', '否决此行'),
        run: () => (ticked ? (saving.notice = untickFirst()) : settle(cursor.row, 'reject'))
      },
      ...relationBindings(accept)
    ]}
  />
{/if}
<div class="fill panel flush scroll">
  <table>
    <thead>
      <tr>
        {#if decides}<th class="tick">
            <TickBox
              {ticks}
              rows={terms.items.flatMap((row) => endsOf(row) ?? [])}
              label={t('Tick this page', '勾选本页')}
            />
          </th>{/if}
        <SortHeader column="source" name={sideName('source')} />
        <SortHeader column="relation" name={t('Relation', '关系')} />
        <SortHeader
          column="target"
          name={worded(['Proposed class', '建议类目'], ({ target }) => [target, target])}
        />
        <SortHeader column="confidence" name={t('Confidence', '置信度')} />
        <th><span class="unseen">{t('Decide', '操作')}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row, i (row.source.iri)}
        {@const { source, best } = row}
        {@const ends = endsOf(row)}
        <tr
          aria-current={row === cursor.row}
          onpointerdown={() => cursor.choose(row)}
          onfocusin={() => cursor.choose(row)}
          {@attach cursor.follow(row)}
        >
          {#if decides}<td class="tick">
              {#if ends}<TickBox
                  {ticks}
                  rows={[ends]}
                  label={t(`Tick ${source.name}`, `勾选 ${source.name}`)}
                />{/if}
            </td>{/if}
          <td>
            <a href={here({ view: undefined, term: source.iri, at: terms.offset + i })}>
              <Name card={source} />
            </a>
          </td>
          {#if best}
            <td class="tight" title={say(meaning(source.name, best.relation, best.target.name))}>
              {say(relationName(best.relation))}
            </td>
            <td><Name card={best.target} link /><Path path={best.target.path.slice(-3)} /></td>
            <td class="tight"><Confidence value={best.confidence} /></td>
            <td class="tight">
              {#if decides}
                <button class="small" onclick={() => settle(row)}>{t('Accept', '接受')}</button>
                <button class="small" onclick={() => settle(row, 'reject')}>
                  {t('Reject', '否决')}
                </button>
              {/if}
            </td>
          {:else}
            <td colspan="4" class="muted">
              {t(
                'No stored proposal. Open it to see its candidates.',
                '暂无已生成的建议，打开后可查看候选。'
              )}
            </td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if decides}
  <div class="row">
    <KeyButton
      keys={['A']}
      primary
      label={ticked
        ? t(
            `Accept the ${figure(ticked.length)} ticked…`,
            `接受勾选的 ${figure(ticked.length)} 条…`
          )
        : t('Accept all that fit the filters…', '批量接受符合筛选条件的建议…')}
      run={() => (bulk = 'suggested')}
    />
    {#if ticked}<button onclick={() => ticks.clear()}>{t('Untick all', '取消勾选')}</button>{/if}
    <span class="grow muted">
      {t(
        'The table holds the last run of the matcher, which repeats by itself as you decide.',
        '表格显示最近一次生成的建议；随着您的决定增多，建议会自动更新。'
      )}
    </span>
    <button onclick={proposeAgain}>{t('Run the matcher now', '立即重新生成')}</button>
  </div>
{/if}
{#if bulk}<BulkDialog
    list="proposals"
    {filter}
    {ticked}
    asked={bulk}
    title={t('Accept proposals in bulk', '批量接受建议')}
    onapplied={() => ticks.clear()}
    onclose={() => (bulk = undefined)}
  />{/if}
