<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { may } from '$lib/core/roles.js';
  import type { Candidate } from '$lib/server/queries/cards.js';
  import type { PlacedCard } from '$lib/server/queries/cards.js';
  import type { ConceptView } from '$lib/server/queries/concepts.js';
  import type { OpenTermsPage } from '$lib/server/queries/lists.js';
  import { here, inWorkspace, onMap } from '$lib/ui/address.js';
  import Awaited from '$lib/ui/Awaited.svelte';
  import Candidates from '$lib/ui/Candidates.svelte';
  import ConceptPanel from '$lib/ui/ConceptPanel.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import { Lookup } from '$lib/ui/lookup.svelte.js';
  import Name from '$lib/ui/Name.svelte';
  import RelationButtons from '$lib/ui/RelationButtons.svelte';
  import { get } from '$lib/ui/requests.js';
  import { decide } from '$lib/ui/saving.svelte.js';
  import Search from '$lib/ui/Search.svelte';
  import { percent, t } from '$lib/ui/words.js';

  let { term, given, terms }: { term: ConceptView; given?: Candidate[]; terms: OpenTermsPage } =
    $props();
  const candidates = new Lookup<Candidate[]>();
  const context = new Lookup<ConceptView>();
  /** A candidate, or a class that the person searched for, which has no proposed relation. */
  type Choice = Pick<Candidate, 'source' | 'target' | 'card'> & Partial<Candidate>;
  let picked = $derived<Choice | undefined>(candidates.value?.[0]);
  // Candidates of the term before must never be decided on for this one.
  const chosen = $derived(picked?.source === term.iri ? picked : undefined);

  $effect.pre(() => {
    if (given) candidates.show(given);
    else void candidates.get(inWorkspace('desk/candidates', { side: 'source', iri: term.iri }));
  });
  $effect(() => {
    const iri = chosen?.target;
    if (iri)
      void context.run(() => get(inWorkspace('desk/concept', { side: 'target', iri })), true);
    else if (candidates.value) context.clear();
  });

  const seen = ({ source, target, revision }: Choice) => ({ source, target, revision });
  const accept = (relation = chosen?.relation) =>
    chosen &&
    relation &&
    decide({ type: 'relate', ...seen(chosen), relation, confidence: chosen.confidence });

  function found(card: PlacedCard) {
    // An open term has no pair but those that someone rejected.
    const revision = term.pairs.items.find(({ target }) => target.iri === card.iri)?.revision;
    picked = candidates.value?.find(({ target }) => target === card.iri) ?? {
      source: term.iri,
      target: card.iri,
      card,
      revision
    };
  }
</script>

<div class="fill columns">
  <section class="panel flush side" aria-label={t('The term', '主题词')}>
    <div class="scroll term"><ConceptPanel concept={term} /></div>
    {#if terms.items.length > 1}
      <h2 class="heading">{t('Coming up', '接下来')}</h2>
      <ul class="choices">
        {#each terms.items.slice(1) as { source, best }, i (source.iri)}
          <li>
            <a href={here({ at: terms.offset + i + 1 })}>
              <span class="grow"><Name card={source} /></span>{#if best}<span class="count">
                  {percent(best.confidence)}
                </span>{/if}
            </a>
          </li>
        {/each}
      </ul>
    {/if}
  </section>
  <section class="panel flush side" aria-label={t('Candidates', '候选')}>
    {#if chosen && !chosen.relation}
      <p class="found">
        <strong><Name card={chosen.card} /></strong>
        {t(
          'is your own choice. Choose the relation below.',
          '为您选定的类目，请在下方选择映射关系。'
        )}
      </p>
    {/if}
    <div class="scroll grow">
      <Awaited lookup={candidates} waiting={t('The matcher is looking…', '正在查找候选…')}>
        {#snippet children(list)}
          <Candidates
            asked={term}
            candidates={list}
            chosen={chosen?.target}
            choose={(candidate) => (picked = candidate)}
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
            run={() => accept()}
          />
          <KeyButton
            keys={['x']}
            label={t('Reject', '否决')}
            disabled={!chosen}
            run={() => chosen && decide({ type: 'reject', ...seen(chosen) })}
          />
          <KeyButton
            keys={['0']}
            label={t('No match', '无对应')}
            disabled={!candidates.value}
            run={() => decide({ type: 'noMatch', side: 'source', iri: term.iri })}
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
          choose={accept}
        />
      </div>
    {/if}
  </section>
  <section class="panel flush side" aria-label={t('The class', '类目')}>
    <div class="find">
      <Search
        side="target"
        key="/"
        label={t('Find another class', '检索其他类目')}
        choose={found}
      />
    </div>
    <div class="scroll term">
      {#if context.value || context.failure}
        <Awaited lookup={context}>
          {#snippet children(concept)}<ConceptPanel {concept} />{/snippet}
        </Awaited>
      {/if}
    </div>
  </section>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 5.2fr) minmax(0, 2.6fr);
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
  .find {
    padding: 8px 8px 0;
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
</style>
