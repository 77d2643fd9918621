<script lang="ts">
  import { page } from '$app/state';
  import { relationName, type Relation } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import type { PairCard } from '$lib/server/queries/cards.js';
  import { onMap } from '$lib/ui/address.js';
  import Badge from '$lib/ui/Badge.svelte';
  import { RELATION_KEYS } from '$lib/ui/keys.js';
  import Name from '$lib/ui/Name.svelte';
  import { REVIEW_NAMES } from '$lib/ui/names.js';
  import { relate, seen, toggleFlag } from '$lib/ui/pair-actions.js';
  import Readings from '$lib/ui/Readings.svelte';
  import type { RowCursor } from '$lib/ui/row-cursor.svelte.js';
  import Said from '$lib/ui/Said.svelte';
  import StateBadge from '$lib/ui/StateBadge.svelte';
  import TickBox from '$lib/ui/TickBox.svelte';
  import type { Ticks } from '$lib/ui/ticks.svelte.js';
  import { day, say, t, when } from '$lib/ui/words.js';

  let { pair, cursor, ticks }: { pair: PairCard; cursor: RowCursor<PairCard>; ticks: Ticks } =
    $props();
  const { source, target, review } = $derived(pair);
  const origin = $derived(pair.origin ?? pair.backwardOrigin);
  const name = $derived(`${source.name} ↔ ${target.name}`);
  const decides = $derived(may(page.data.actor, 'mapper'));

  // The menu shows no value of its own, so it cannot show one that was not saved.
  async function onchange({ currentTarget: menu }: { currentTarget: HTMLSelectElement }) {
    const relation = menu.value as Relation;
    menu.value = '';
    menu.blur();
    const ends = seen(pair);
    if (await relate(pair, relation)) ticks.set([ends], false);
  }

  // The row may leave the list, and its tick must not stay behind.
  async function flag() {
    const [ends, wasFlagged] = [seen(pair), pair.flagged];
    if ((await toggleFlag(pair)) && wasFlagged) ticks.set([ends], false);
  }
</script>

<tr
  aria-current={pair === cursor.row}
  onpointerdown={() => cursor.choose(pair)}
  onfocusin={() => cursor.choose(pair)}
  {@attach cursor.follow(pair)}
>
  {#if decides}<td class="tick">
      <TickBox {ticks} rows={[seen(pair)]} label={t(`Tick ${name}`, `勾选 ${name}`)} />
    </td>{/if}
  <td>
    <a href={onMap({ source: source.iri, target: target.iri })}><Name card={source} /></a>
    {#if pair.note}<small class="muted">{pair.note}</small>{/if}
  </td>
  <td>
    <div class="relation">
      <span class="grow"><Said said={pair} {source} {target} sentence bare /></span>
      {#if decides && source.kind && target.kind}
        <select
          aria-label={t(`Change the relation of ${name}`, `修改 ${name} 的关系`)}
          title={t('Change the relation', '修改关系')}
          data-decides
          {onchange}
        >
          <option value="" hidden></option>
          {#each RELATION_KEYS as [, relation] (relation)}<option value={relation}>
              {say(relationName(relation))}
            </option>{/each}
        </select>
      {/if}
    </div>
  </td>
  <td>
    <Name card={target} />
    {#if pair.main}<span class="tag">{t('main', '主要')}</span>{/if}
    {#if pair.number}<Readings card={pair.number} />{/if}
  </td>
  <td class="tight state">
    <StateBadge {pair} />
    {#if review}<Badge
        tone={review.verdict === 'approved' ? 'good' : 'warning'}
        text={say(REVIEW_NAMES[review.verdict])}
      />{/if}
  </td>
  <td class="muted">
    {origin?.author ?? origin?.file}
    {#if origin?.automatic}<span class="tag">{t('automatic', '自动')}</span>{/if}
    {#if review}<small>{review.reviewer}{review.comment ? `: ${review.comment}` : ''}</small>{/if}
  </td>
  <td class="tight muted" title={origin?.date && when(origin.date)}>
    {origin?.date && day(origin.date)}
  </td>
  <td class="tick">
    {#if decides || pair.flagged}
      <button
        class="quiet small flag"
        class:flagged={pair.flagged}
        disabled={!decides}
        aria-label={pair.flagged
          ? t(`Take the flag off ${name}`, `取消 ${name} 的待办标记`)
          : t(`Flag ${name}`, `将 ${name} 标记为待办`)}
        title={t('Flag for later', '待办')}
        onclick={flag}
      >
        {pair.flagged ? '⚑' : '⚐'}
      </button>
    {/if}
  </td>
</tr>

<style>
  small {
    display: block;
  }
  .relation {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  select {
    width: 24px;
    min-height: 24px;
    padding: 0;
    border-color: var(--line);
  }
  .flag {
    color: var(--muted);
  }
  .flagged {
    color: var(--error);
  }
  @media (width < 60rem), (height < 32rem) {
    .state {
      white-space: normal;
    }
    td:has(.relation) {
      width: 30%;
    }
  }
</style>
