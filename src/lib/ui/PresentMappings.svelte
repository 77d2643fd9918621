<script lang="ts">
  import { otherSide } from '$lib/core/vocabulary.js';
  import type { PairCard } from '$lib/server/queries/cards.js';
  import type { ConceptView } from '$lib/server/queries/concepts.js';
  import { allMappingsOf } from './address.js';
  import Name from './Name.svelte';
  import Said from './Said.svelte';
  import StateBadge from './StateBadge.svelte';
  import { t } from './words.js';

  interface Props {
    concept: ConceptView;
    /** The concept at the other end. */
    chosen?: string;
    addressOf: (pair: PairCard) => string;
  }
  let { concept, chosen, addressOf }: Props = $props();
  const { items, total } = $derived(concept.pairs);
  const far = $derived(otherSide(concept.side));
  const title = $derived(t(`${concept.name} has now`, `${concept.name} 的现有映射`));
</script>

{#if total > 0}
  <section class="scroll" aria-label={t('Present mappings', '现有映射')}>
    <h2 class="heading">{title}</h2>
    <ul class="choices">
      {#each items as pair (pair[far].iri)}
        <li aria-current={pair[far].iri === chosen}>
          <a href={addressOf(pair)} data-sveltekit-noscroll>
            <span class="grow">
              <Name card={pair[far]} />
              {#if pair.main}<span class="tag">{t('main', '主要')}</span>{/if}
            </span>
            {#if pair.state !== 'no-match'}<span class="said">
                <Said said={pair} source={pair.source} target={pair.target} />
              </span>{/if}
            {#if pair.outdated || !['reciprocal', 'rejected', 'no-match'].includes(pair.state ?? '')}<StateBadge
                {pair}
              />{/if}
          </a>
        </li>
      {/each}
      {#if total > items.length}
        <li>
          <a href={allMappingsOf(concept)}>
            {t(`and ${total - items.length} more`, `另有 ${total - items.length} 个`)}
          </a>
        </li>
      {/if}
    </ul>
  </section>
{/if}

<style>
  section {
    flex: none;
    max-height: 8.6rem;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--line);
    font-size: 13px;
  }
  .said {
    max-width: 45%;
  }
</style>
