<script lang="ts">
  import { meaning, relationName } from '$lib/core/relations.js';
  import type { Candidate } from '$lib/server/queries/cards.js';
  import type { Card } from '$lib/server/queries/cards.js';
  import { onMap } from './address.js';
  import Confidence from './Confidence.svelte';
  import Keys from './Keys.svelte';
  import Name from './Name.svelte';
  import Path from './Path.svelte';
  import { revealInPanel } from './scrolling.js';
  import { say, t } from './words.js';

  interface Props {
    asked: Card;
    candidates: Candidate[];
    chosen?: string;
    /** Whether the page scrolls to the chosen one by itself, as it must where a key accepts that. */
    insists?: boolean;
    choose: (candidate: Candidate) => unknown;
  }
  let { asked, candidates, chosen, insists, choose }: Props = $props();
  const place = $derived(candidates.findIndex(({ card }) => card.iri === chosen));
  let movedByKey = false;

  function pick(index: number) {
    movedByKey = index in candidates;
    return movedByKey && choose(candidates[index]);
  }

  function sentence({ card, relation }: Candidate): string {
    const [source, target] = asked.side === 'source' ? [asked, card] : [card, asked];
    return say(meaning(source.name, relation, target.name));
  }

  function keepInView(item: HTMLElement) {
    if (movedByKey || (insists && asked.iri)) item.scrollIntoView({ block: 'nearest' });
    else revealInPanel(item);
    movedByKey = false;
  }
</script>

<Keys
  bindings={[
    {
      keys: ['ArrowDown', 'ArrowUp'],
      label: t('Next or previous candidate', '下一个、上一个候选'),
      repeats: true,
      run: (key) => pick(place + (key === 'ArrowUp' ? -1 : 1))
    },
    {
      keys: candidates.map((_, i) => String(i + 1)),
      label: t('Choose that candidate', '选中对应的候选'),
      run: (key) => pick(Number(key) - 1)
    }
  ]}
/>
<ol class="choices" aria-label={t('Candidates', '候选')}>
  {#each candidates as candidate, i (candidate.card.iri)}
    {@const { card, relation, confidence, evidence, refinement } = candidate}
    <li aria-current={i === place} {@attach i === place && keepInView}>
      <button
        type="button"
        onmousedown={(event) => event.preventDefault()}
        onclick={() => choose(candidate)}
      >
        <kbd aria-hidden="true">{i + 1}</kbd>
        <span class="grow"><Name {card} /><Path path={card.path.slice(-4)} /></span>
        <span class="muted">{say(relationName(relation))}</span>
        <Confidence value={confidence} />
      </button>
      {#if i === place}
        <ul class="evidence">
          <li><strong>{sentence(candidate)}</strong></li>
          {#each evidence as line, j (j)}<li>{say(line)}</li>{/each}
          {#if candidate.possibleNumber}
            <li>
              <a href={onMap({ source: candidate.source, target: candidate.target })}>
                {t(
                  `Build ${candidate.possibleNumber} in the map`,
                  `在对照页组配类号 ${candidate.possibleNumber}`
                )}
              </a>
            </li>
          {/if}
          {#if refinement}
            <li>
              {t('Probably', '可细化为')}
              <strong>{say(relationName(refinement.relation))}</strong>{t(': ', '：')}{say(
                refinement.reason
              )}
            </li>
          {/if}
        </ul>
      {/if}
    </li>
  {:else}
    <li class="muted none">
      {t(
        'The matcher has no candidate. Search the other vocabulary, or record that there is no match.',
        '没有候选。请检索另一词表，或标为无对应。'
      )}
    </li>
  {/each}
</ol>

<style>
  .evidence {
    padding: 0 10px 7px 54px;
    list-style: disc;
    font-size: 13px;
  }
  .none {
    padding: 10px;
  }
</style>
