<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import type { Relation } from '$lib/core/relations.js';
  import { may } from '$lib/core/roles.js';
  import type { Candidate } from '$lib/server/queries/cards.js';
  import type { TermQueue } from '$lib/server/queries/term-queue.js';
  import { here, inWorkspace, onMap } from '$lib/ui/address.js';
  import Awaited from '$lib/ui/Awaited.svelte';
  import Candidates from '$lib/ui/Candidates.svelte';
  import ConceptPanel from '$lib/ui/ConceptPanel.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import { Lookup } from '$lib/ui/lookup.svelte.js';
  import Name from '$lib/ui/Name.svelte';
  import { seen } from '$lib/ui/pair-actions.js';
  import PresentMappings from '$lib/ui/PresentMappings.svelte';
  import RelationButtons from '$lib/ui/RelationButtons.svelte';
  import Said from '$lib/ui/Said.svelte';
  import { worded } from '$lib/ui/side-words.js';
  import { percent, t } from '$lib/ui/words.js';
  import ClassBrowser from './ClassBrowser.svelte';
  import type { Walk } from './walk.svelte.js';

  let { queue, given, walk }: { queue: TermQueue; given?: Candidate[]; walk: Walk } = $props();
  const { term, coming, picked } = $derived(queue);
  const candidates = new Lookup<Candidate[]>();

  /** A candidate, or a class of the person's own choice, which has no proposed relation. */
  type Choice = Pick<Candidate, 'source' | 'target' | 'revision'> &
    Partial<Pick<Candidate, 'relation' | 'confidence'>> & { card: { name: string } };
  let choice = $derived.by((): Choice | undefined => {
    if (!picked) return candidates.value?.[0];
    const proposed = candidates.value?.find(({ target }) => target === picked.target.iri);
    return (!picked.state && proposed) || { ...seen(picked), card: picked.target };
  });
  // Candidates of the term before must never be decided on for this one.
  const chosen = $derived(choice?.source === term.iri ? choice : undefined);

  $effect.pre(() => {
    if (given) candidates.show(given);
    else void candidates.get(inWorkspace('desk/candidates', { side: 'source', iri: term.iri }));
  });

  const pairOf = ({ source, target, revision }: Choice) => ({ source, target, revision });
  function accept(relation: Relation | undefined, then: 'stay' | 'go on') {
    if (!chosen || !relation) return;
    const { confidence } = chosen;
    return walk.decide({ type: 'relate', ...pairOf(chosen), relation, confidence }, then);
  }
  /** A class of one's own choice has no relation yet, so staying waits for that key. */
  let stays = $derived.by(() => (void queue, false));
</script>

<div class="fill columns">
  <section
    class="panel flush side own"
    aria-label={worded(['The term', '主题词'], ({ source }) => [source, source])}
  >
    <div class="scroll term"><ConceptPanel concept={term} mappings={false} /></div>
    {#if coming.length > 0}
      <div class="roomy">
        <h2 class="heading">{t('Coming up', '接下来')}</h2>
        <ul class="choices" aria-label={t('Coming up', '接下来')}>
          {#each coming as { source, best }, i (source.iri)}
            <li>
              <a href={here(walk.skipping(i))}>
                <span class="grow"><Name card={source} /></span>{#if best}<span class="count">
                    {percent(best.confidence)}
                  </span>{/if}
              </a>
            </li>
          {/each}
        </ul>
      </div>
    {/if}
  </section>
  <section class="panel flush side" aria-label={t('Candidates', '候选')}>
    <PresentMappings
      concept={term}
      chosen={chosen?.target}
      addressOf={({ target }) => onMap({ target: target.iri })}
    />
    {#if picked && chosen && !chosen.relation}
      <p class="found" {@attach (line) => picked && line.scrollIntoView({ block: 'nearest' })}>
        <strong><Name card={picked.target} /></strong>
        {#if picked.state}
          {t('is now:', '现在是：')}
          <Said said={picked} source={picked.source} target={picked.target} />
        {:else}
          {t('is your own choice. Choose the relation below.', '由您选定，请在下方选择映射关系。')}
        {/if}
      </p>
    {/if}
    <div class="scroll grow">
      <Awaited lookup={candidates} waiting={t('The matcher is looking…', '正在查找候选…')}>
        {#snippet children(list)}
          <Candidates
            asked={term}
            insists
            candidates={list}
            chosen={chosen?.relation && chosen.target}
            choose={(candidate) => (choice = candidate)}
          />
        {/snippet}
      </Awaited>
    </div>
    {#if may(page.data.actor, 'mapper')}
      <div class="stack actions">
        <div class="row">
          <KeyButton
            keys={['a', 'Enter']}
            primary
            label={t('Accept', '接受')}
            disabled={!chosen?.relation}
            run={() => accept(chosen?.relation, 'go on')}
          />
          <KeyButton
            keys={['h']}
            label={t('Accept and stay', '接受并留下')}
            disabled={!chosen}
            pressed={stays || undefined}
            run={() => (chosen?.relation ? accept(chosen.relation, 'stay') : (stays = !stays))}
          />
          <KeyButton
            keys={['x']}
            label={t('Reject', '否决')}
            disabled={!chosen}
            run={() => chosen && walk.decide({ type: 'reject', ...pairOf(chosen) }, 'stay')}
          />
          <KeyButton
            keys={['0']}
            label={t('No match', '无对应')}
            disabled={!candidates.value || term.mappings > 0}
            run={() => walk.decide({ type: 'noMatch', side: 'source', iri: term.iri }, 'go on')}
          />
          <KeyButton
            keys={['g']}
            label={t('Open in the map', '在对照页打开')}
            run={() => goto(onMap({ source: term.iri, target: chosen?.target }))}
          />
        </div>
        <RelationButtons
          source={term.name}
          target={chosen?.card.name ?? '…'}
          current={chosen?.relation}
          choose={(relation) => accept(relation, stays ? 'stay' : 'go on')}
        />
      </div>
    {/if}
  </section>
  {#key term.iri}<ClassBrowser
      chosen={chosen?.target}
      waiting={!candidates.value && !candidates.failure}
    />{/key}
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 5.2fr) minmax(0, 2.8fr);
    gap: 10px;
  }
  .side {
    display: flex;
    flex-direction: column;
  }
  .term {
    flex: 1;
    padding: 12px;
  }
  .found {
    padding: 8px 10px;
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
  .actions {
    gap: 6px;
    padding: 10px;
    border-top: 1px solid var(--line);
  }
  ul {
    padding-bottom: 6px;
    font-size: 13px;
  }
  @media (width < 60rem), (height < 32rem) {
    .columns {
      grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
    }
    .own {
      grid-row: span 2;
      position: sticky;
      top: 0;
      align-self: start;
      max-height: 75dvh;
    }
    .columns > :global(:last-child) {
      grid-column: 2;
    }
  }
</style>
