<script lang="ts">
  import { meaning, RELATIONS, relationName, type Relation } from '$lib/core/relations.js';
  import { otherSide, SIDES, type Side } from '$lib/core/vocabulary.js';
  import type { Card, PairCard } from '$lib/server/queries/cards.js';
  import Dialog from '$lib/ui/Dialog.svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import { decide, saving } from '$lib/ui/saving.svelte.js';
  import Search from '$lib/ui/Search.svelte';
  import { say, t } from '$lib/ui/words.js';

  interface Props {
    pair: PairCard;
    /** Goes on to the built number of the class and these auxiliary entries. */
    build: (entries: Card[]) => void;
    onclose: () => void;
  }
  let { pair, build, onclose }: Props = $props();
  let side = $state<Side>('source');
  let added = $state<Card[]>([]);
  let relation = $state<Relation>('closeMatch');
  let failure = $state<string>();
  const parts = $derived([pair[side], ...added]);
  const names = $derived({
    source: pair.source.name,
    target: pair.target.name,
    [side]: parts.map(({ caption }) => caption).join('-')
  });

  // CNKOS 11.5: a class and an auxiliary entry make a number, and no new concept.
  function add(card: Card) {
    const own = pair[side];
    if (card.table && card.notation && own.notation && !own.table && added.length === 0) {
      build([card]);
      onclose();
    } else if (!parts.some(({ iri }) => iri === card.iri)) added.push(card);
  }

  async function save() {
    const other = pair[otherSide(side)].iri;
    if (
      await decide({ type: 'combine', side, parts: parts.map(({ iri }) => iri), other, relation })
    )
      onclose();
    else failure = saving.notice?.text;
  }
</script>

<Dialog title={t('Combined mapping', '组配映射')} {onclose}>
  <div class="stack">
    <p class="muted">
      {t(
        'Joins concepts of one side into a new compound concept, and maps that (CNKOS 11.1.4).',
        '将同一词表的几个概念组配成新的复合概念，再建立映射（CNKOS 11.1.4）。'
      )}
    </p>
    <div class="row">
      {#each SIDES as one (one)}
        <label class="row">
          <input type="radio" value={one} bind:group={side} onchange={() => (added = [])} />{t(
            `Add to ${pair[one].name}`,
            `与 ${pair[one].name} 组配`
          )}
        </label>
      {/each}
    </div>
    <Search {side} label={t('Find a concept to add', '检索要组配的概念')} choose={add} />
    <div class="row">
      {#each added as card, i (card.iri)}<button onclick={() => added.splice(i, 1)}>
          {card.name} ✕
        </button>{/each}
    </div>
    <label class="field">
      {t('Relation', '映射关系')}
      <select bind:value={relation}>
        {#each RELATIONS.slice(0, -1) as one (one)}<option value={one}>
            {say(relationName(one))}
          </option>{/each}
      </select>
    </label>
    <p class="grow"><strong>{say(meaning(names.source, relation, names.target))}</strong></p>
    {#if failure}<Failure message={failure} />{/if}
    <div class="row end">
      <button onclick={onclose}>{t('Cancel', '取消')}</button>
      <button class="primary" disabled={added.length === 0} onclick={save}>
        {t('Save', '保存')}
      </button>
    </div>
  </div>
</Dialog>

<style>
  .stack {
    min-height: 22rem;
  }
</style>
