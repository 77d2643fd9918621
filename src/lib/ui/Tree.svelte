<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap, SvelteSet } from 'svelte/reactivity';
  import { figure } from '$lib/core/phrase.js';
  import type { Side } from '$lib/core/vocabulary.js';
  import type { Card } from '$lib/server/queries/cards.js';
  import type { Branch } from '$lib/server/queries/concepts.js';
  import type { Page } from '$lib/server/queries/lists.js';
  import { inWorkspace, onMap } from './address.js';
  import Failure from './Failure.svelte';
  import Name from './Name.svelte';
  import { get, messageOf } from './requests.js';
  import { revealInPanel } from './scrolling.js';
  import { t } from './words.js';

  interface Props {
    side: Side;
    chosen?: string;
    branch: Branch;
    /** Lists all concepts with this initial in place of the top ones. */
    initial?: string;
  }
  let { side, chosen, branch, initial }: Props = $props();

  // Open rows are known by their whole way from the top, so a cycle opens one step at a time.
  const open = new SvelteSet<string>();
  const fetched = new SvelteMap<string, Page<Card>>();
  const given = $derived(
    new Map((initial ? [] : branch).map(({ parent = '', page }) => [parent, page]))
  );
  const pageUnder = (parent: string) => fetched.get(parent) ?? given.get(parent);
  let failure = $state<string>();

  // A level stays at the page that the person turned to until another concept is chosen.
  const turnedTo = new SvelteMap<string, number>();
  let revealed: string | undefined;

  $effect.pre(() => {
    const [levels, concept] = [[...given], chosen];
    untrack(() => {
      if (concept !== revealed && !initial) turnedTo.clear();
      revealed = concept;
      let way = '';
      for (const [parent, page] of levels) {
        const at = turnedTo.get(parent) ?? page.offset;
        if (at === page.offset) fetched.set(parent, page);
        else void turn(parent, at);
        if (parent) open.add((way += `\n${parent}`));
      }
    });
  });

  // The branch is new after each decision, and so are the counts of mappings.
  $effect(() => {
    if (initial && branch) untrack(() => void turn('', turnedTo.get('')));
  });

  async function turn(parent: string, at = 0): Promise<boolean> {
    turnedTo.set(parent, at);
    try {
      const page = await get<Page<Card>>(
        inWorkspace('desk/children', { side, parent, at, initial: parent ? undefined : initial })
      );
      if (turnedTo.get(parent) === at) fetched.set(parent, page);
      failure = undefined;
    } catch (error) {
      failure = messageOf(error);
    }
    return !failure;
  }

  async function toggle(iri: string, way: string) {
    if (!open.delete(way) && (await turn(iri))) open.add(way);
  }
</script>

{#snippet level(parent: string, above: string)}
  {@const { items = [], offset = 0, total = 0 } = pageUnder(parent) ?? {}}
  {@const later = total - offset - items.length}
  <ul>
    {#if offset > 0}
      <li>
        <button class="more" onclick={() => turn(parent, Math.max(0, offset - 100))}>
          {t(`↑ ${figure(offset)} before`, `↑ 前面还有 ${figure(offset)} 个`)}
        </button>
      </li>
    {/if}
    {#each items as card (card.iri)}
      {@const way = `${above}\n${card.iri}`}
      <li>
        <div class:chosen={card.iri === chosen} {@attach card.iri === chosen && revealInPanel}>
          {#if card.children > 0}
            <button
              class="twist"
              aria-expanded={open.has(way)}
              aria-label={t(`Under ${card.name}`, `${card.name} 的下位`)}
              onclick={() => toggle(card.iri, way)}
            >
              {open.has(way) ? '▾' : '▸'}
            </button>
          {:else}
            <span class="twist"></span>
          {/if}
          <a
            href={onMap({ [side]: card.iri })}
            title={card.name}
            aria-current={card.iri === chosen}
            data-sveltekit-noscroll
          >
            <Name {card} />
          </a>
          {#if card.mappings > 0}<small class="muted" title={t('Mappings', '映射数')}>
              ⇄ {card.mappings}
            </small>{/if}
        </div>
        {#if open.has(way)}{@render level(card.iri, way)}{/if}
      </li>
    {/each}
    {#if later > 0}
      <li>
        <button class="more" onclick={() => turn(parent, offset + items.length)}>
          {t(`↓ ${figure(later)} more`, `↓ 后面还有 ${figure(later)} 个`)}
        </button>
      </li>
    {/if}
  </ul>
{/snippet}

{#if failure}<Failure message={failure} />{/if}
{@render level('', '')}
{#if initial && fetched.get('')?.total === 0}<p class="more">
    {t(`Nothing starts with ${initial}.`, `没有以 ${initial} 开头的概念。`)}
  </p>{/if}

<style>
  li > :global(ul) {
    margin-left: 14px;
  }
  div {
    display: flex;
    align-items: center;
    padding-right: 8px;
    border-radius: 4px;
    font-size: 13px;
  }
  div:hover {
    background: var(--wash);
  }
  div.chosen {
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
    font-weight: 600;
  }
  a {
    flex: 1;
    overflow: hidden;
    color: inherit;
    line-height: 24px;
    text-overflow: ellipsis;
    text-decoration: none;
    white-space: nowrap;
  }
  .twist,
  .more {
    flex: none;
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--muted);
  }
  .twist {
    width: 24px;
  }
  .more {
    padding-left: 24px;
    color: var(--accent);
    font-size: 13px;
  }
  small {
    white-space: nowrap;
  }
</style>
