<script lang="ts">
  import type { Ends } from '$lib/core/pair.js';
  import { may } from '$lib/core/roles.js';
  import { otherSide, type Side } from '$lib/core/vocabulary.js';
  import type { Candidate, Card } from '$lib/server/queries/cards.js';
  import { change, here, inWorkspace } from '$lib/ui/address.js';
  import Awaited from '$lib/ui/Awaited.svelte';
  import Candidates from '$lib/ui/Candidates.svelte';
  import ConceptPanel from '$lib/ui/ConceptPanel.svelte';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import { Lookup } from '$lib/ui/lookup.svelte.js';
  import { SIDE_NAMES } from '$lib/ui/names.js';
  import { decide } from '$lib/ui/saving.svelte.js';
  import Search from '$lib/ui/Search.svelte';
  import { worded } from '$lib/ui/side-words.js';
  import PresentMappings from '$lib/ui/PresentMappings.svelte';
  import Tree from '$lib/ui/Tree.svelte';
  import { say, t } from '$lib/ui/words.js';
  import { page } from '$app/state';
  import type { PageProps } from './$types';
  import BuildNumber from './BuildNumber.svelte';
  import Initials from './Initials.svelte';
  import NumberOffers from './NumberOffers.svelte';
  import PairEditor from './PairEditor.svelte';

  let { data }: PageProps = $props();
  const wantsTerms = $derived(page.url.searchParams.get('for') === 'target');
  const asked = $derived(
    wantsTerms
      ? (data.target.concept ?? data.source.concept)
      : (data.source.concept ?? data.target.concept)
  );
  const address = $derived(
    asked && inWorkspace('desk/candidates', { side: asked.side, iri: asked.iri })
  );
  const summary = $derived(data.summary);
  const initials = $state<Partial<Record<Side, string>>>({});
  const candidates = new Lookup<Candidate[]>();

  const proposed = $derived(
    data.pair?.state
      ? undefined
      : candidates.value?.find(
          ({ source, target }) => source === data.source.iri && target === data.target.iri
        )
  );
  const accept = ({ source, target, revision, relation, confidence }: Candidate) =>
    decide({ type: 'relate', source, target, revision, relation, confidence });

  /** The dialog for a built number is open, perhaps with entries to start from. */
  let building = $state<{ start?: Card[] }>();
  async function useOffer(ends: Partial<Ends>) {
    await change(ends);
    building = {};
  }

  // The summary is new after each decision, and so are the candidates.
  $effect(() => {
    if (address && summary) void candidates.get(address);
  });
</script>

{#snippet pane(side: Side, key: string)}
  {@const { iri, concept, branch } = data[side]}
  {@const { title } = data.summary[side]}
  <section class="panel flush pane" aria-label={say(SIDE_NAMES[side])}>
    <div class="find">
      <Search
        {side}
        {key}
        label={side === 'source'
          ? t('Search the source', '检索源词表')
          : t('Search the target', '检索目标词表')}
        placeholder={t(`Search ${title}`, `检索 ${title}`)}
        choose={(card) => ((initials[side] = undefined), change({ [side]: card.iri }))}
      />
    </div>
    {#if !summary[side].numbered}<Initials bind:initial={initials[side]} />{/if}
    <div class="scroll tree">
      {#key `${data.name} ${data.language} ${initials[side]}`}<Tree
          {side}
          chosen={iri}
          {branch}
          initial={initials[side]}
        />{/key}
    </div>
    {#if concept}<div class="scroll details">
        <ConceptPanel {concept} mappings={concept !== asked} />
      </div>{/if}
  </section>
{/snippet}

<div class="screen">
  <h1 class="unseen">{t('Map', '对照编辑')}</h1>
  <div class="fill columns">
    {@render pane('source', 'q')}
    <section class="panel flush pane" aria-label={t('The pair', '映射')}>
      {#if asked}
        <PresentMappings
          concept={asked}
          chosen={data[otherSide(asked.side)].iri}
          addressOf={({ source, target }) =>
            here({ source: source.iri, target: target.iri, for: asked.side })}
        />
      {/if}
      <NumberOffers offers={data.offers} use={may(data.actor, 'mapper') ? useOffer : undefined} />
      {#if data.pair}<div class="scroll pair">
          <PairEditor pair={data.pair} build={(start) => (building = { start })} />
        </div>{/if}
      {#if asked}
        {@const far = otherSide(asked.side)}
        <div class="row heading">
          <h2 class="grow">{t(`Proposals for ${asked.name}`, `${asked.name} 的映射建议`)}</h2>
          {#if data[far].concept}
            <button class="small" onclick={() => change({ for: far })}>
              {far === 'target'
                ? worded(['For the class', '改看类目的建议'], ({ target }) => [
                    `For ${target}`,
                    `改看 ${target} 一侧`
                  ])
                : worded(['For the term', '改看主题词的建议'], ({ source }) => [
                    `For ${source}`,
                    `改看 ${source} 一侧`
                  ])}
            </button>
          {/if}
          {#if proposed && may(data.actor, 'mapper')}
            <KeyButton keys={['a']} label={t('Accept', '接受')} run={() => accept(proposed)} />
          {/if}
          {#if asked.mappings === 0 && may(data.actor, 'mapper')}
            <KeyButton
              keys={['0']}
              label={t('No match', '无对应')}
              run={() => decide({ type: 'noMatch', side: asked.side, iri: asked.iri })}
            />
          {/if}
        </div>
        <div class="scroll proposals">
          <Awaited lookup={candidates} waiting={t('The matcher is looking…', '正在查找候选…')}>
            {#snippet children(list)}
              <Candidates
                {asked}
                candidates={list}
                chosen={data[far].iri}
                choose={({ card }) => change({ [far]: card.iri, for: asked.side })}
              />
            {/snippet}
          </Awaited>
        </div>
      {:else if !data.pair}
        <div class="empty muted">
          <p>
            {worded(
              [
                'Choose a term on the left and a class on the right, then the relation between them.',
                '在左边选一个主题词，在右边选一个类目，再选择两者的映射关系。'
              ],
              ({ source, target }) => [
                `Choose a concept of ${source} and one of ${target}, then the relation between them.`,
                `在 ${source} 和 ${target} 中各选一个概念，再选择两者的映射关系。`
              ]
            )}
          </p>
          <p>
            {t(
              'Search by a character or two, pinyin or its initials, English, or a number.',
              '可用一两个汉字、拼音或首字母、英文或编号检索。'
            )}
          </p>
        </div>
      {/if}
    </section>
    {@render pane('target', '/')}
  </div>
</div>
{#if building && data.pair}<BuildNumber
    pair={data.pair}
    start={building.start}
    onclose={() => (building = undefined)}
  />{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 4fr) minmax(0, 3fr);
    gap: 10px;
  }
  .pair {
    padding: 12px;
    border-bottom: 1px solid var(--line);
  }
  .proposals {
    flex: 1;
    min-height: 7rem;
  }
  .heading {
    padding-bottom: 6px;
  }
  h2 {
    font-size: 13px;
  }
  @media (width < 60rem), (height < 32rem) {
    .columns {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .pane:nth-child(2) {
      grid-area: 1 / span 2;
    }
  }
</style>
