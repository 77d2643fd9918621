<script lang="ts">
  import { worded } from '$lib/ui/side-words.js';
  import type { Side } from '$lib/core/vocabulary.js';
  import type { PairCard } from '$lib/server/queries/cards.js';
  import type { ConceptView } from '$lib/server/queries/concepts.js';
  import PairDiagram from '$lib/ui/charts/PairDiagram.svelte';
  import Readings from '$lib/ui/Readings.svelte';
  import Statements from '$lib/ui/Statements.svelte';
  import { t } from '$lib/ui/words.js';

  interface Props {
    pair?: PairCard;
    source?: ConceptView;
    target?: ConceptView;
    lead?: string;
  }
  let { pair, source, target, lead }: Props = $props();
  const notes = $derived(
    [source, target].flatMap(
      (view) =>
        view?.notes.map(({ pieces }) => ({
          view,
          text: pieces.map(({ text }) => text).join('')
        })) ?? []
    )
  );

  const others = (view: ConceptView | undefined, side: Side) =>
    (view?.pairs.items ?? [])
      .filter((one) => one.relations.length > 0 && one[side].iri !== pair?.[side].iri)
      .slice(0, 15)
      .map((one) => one[side].name);
  const neighbours = $derived(others(target, 'source'));
  const elsewhere = $derived(others(source, 'target'));
</script>

{#if pair && !pair.rejected && pair.source.name && pair.target.name}
  <PairDiagram {pair} {source} {target} />
  {#if pair.relations.length > 0}<Statements {pair} />{/if}
  {#if pair.number}<Readings card={pair.number} />{/if}
{/if}
<div class="muted">
  {#if lead}<p>{lead}</p>{/if}
  {#each notes as { view, text }, i (i)}<p><strong>{view?.name}</strong> {text}</p>{/each}
  {#if neighbours.length > 0}<p>
      <strong>
        {worded(
          ['Also in this class', '该类的其他主题词'],
          ['Also mapped to it', '同样映射到它的']
        )}
      </strong>
      {neighbours.join(t('; ', '；'))}
    </p>{/if}
  {#if elsewhere.length > 0}<p>
      <strong>{t('Also mapped to', '还映射到')}</strong>
      {elsewhere.join(t('; ', '；'))}
    </p>{/if}
  {#if pair?.note}<p><strong>{t('Note', '备注')}</strong> {pair.note}</p>{/if}
</div>

<style>
  div {
    font-size: 12px;
  }
</style>
