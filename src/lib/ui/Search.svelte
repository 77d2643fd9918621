<script lang="ts">
  import type { Side } from '$lib/core/vocabulary.js';
  import type { PlacedCard } from '$lib/server/queries/cards.js';
  import type { SearchResult } from '$lib/server/queries/concepts.js';
  import { inWorkspace } from './address.js';
  import Awaited from './Awaited.svelte';
  import { isComposing } from './keys.js';
  import Keys from './Keys.svelte';
  import { Lookup } from './lookup.svelte.js';
  import Name from './Name.svelte';
  import Path from './Path.svelte';
  import Readings from './Readings.svelte';
  import { get } from './requests.js';
  import { t } from './words.js';

  interface Props {
    side: Side;
    label: string;
    key?: string;
    placeholder?: string;
    only?: 'auxiliary';
    choose: (card: PlacedCard) => unknown;
  }
  let { side, label, key, placeholder = label, only, choose }: Props = $props();
  const id = $props.id();
  const found = new Lookup<SearchResult[]>();
  let input: HTMLInputElement;
  let query = $state('');
  let focused = $state(false);
  let active = $state(0);
  let answered: Promise<void> | undefined;
  const open = $derived(focused && query.trim() !== '');

  function search() {
    const address = inWorkspace('desk/search', { side, only, q: (query = input.value) });
    active = 0;
    if (query.trim()) answered = found.run(() => get(address), true);
    else found.clear();
  }

  function pick(card: PlacedCard | undefined) {
    if (!card) return;
    input.value = '';
    search();
    input.blur();
    choose(card);
  }

  async function onkeydown(event: KeyboardEvent) {
    if (isComposing(event)) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = found.value?.length;
    if (step || event.key === 'Enter') event.preventDefault();
    if (step && count) {
      active = (active + step + count) % count;
      document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter') {
      await answered;
      pick(found.value?.[active]);
    } else if (event.key === 'Escape') input.blur();
  }
</script>

{#if key}<Keys bindings={[{ keys: [key], label, run: () => input.focus() }]} />{/if}
<div class="search">
  <input
    bind:this={input}
    type="text"
    role="combobox"
    autocomplete="off"
    {placeholder}
    aria-label={label}
    aria-expanded={open && !!found.value?.length}
    aria-controls="{id}-list"
    aria-autocomplete="list"
    aria-activedescendant={open && found.value?.length ? `${id}-${active}` : undefined}
    oninput={search}
    {onkeydown}
    onfocus={() => (focused = true)}
    onblur={() => (focused = false)}
  />
  {#if key && !focused}<kbd aria-hidden="true">{key.toUpperCase()}</kbd>{/if}
  {#if open}
    <div class="results" role="presentation" onmousedown={(event) => event.preventDefault()}>
      <Awaited lookup={found} waiting={t('Searching…', '正在检索…')}>
        {#snippet children(cards)}
          {#if cards.length > 0}
            <ul id="{id}-list" role="listbox" aria-label={label}>
              {#each cards as card, i (card.iri)}
                <li
                  id="{id}-{i}"
                  role="option"
                  aria-selected={i === active}
                  onmousedown={() => pick(card)}
                >
                  <Name {card} />
                  {#if card.table}<span class="tag">{card.table}</span>{/if}
                  <Path path={card.path.slice(-3)} />
                  {#if card.number}<Readings card={card.number} />{/if}
                </li>
              {/each}
            </ul>
          {:else}
            <p class="muted">
              {t(
                'Nothing has this in its name. Try fewer characters, pinyin or a class number.',
                '没有找到。请试试更少的字、拼音或分类号。'
              )}
            </p>
          {/if}
        {/snippet}
      </Awaited>
    </div>
  {/if}
</div>

<style>
  .search {
    position: relative;
  }
  input {
    width: 100%;
  }
  input:has(+ kbd) {
    padding-right: 28px;
  }
  kbd {
    position: absolute;
    right: 6px;
    top: 6px;
    pointer-events: none;
  }
  .results {
    position: absolute;
    z-index: 5;
    inset: calc(100% + 2px) 0 auto;
    min-width: 19rem;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--panel);
    box-shadow: 0 6px 20px #0003;
  }
  ul {
    max-height: min(22rem, 45vh);
    overflow: auto;
  }
  li,
  p {
    padding: 4px 10px;
  }
  li {
    cursor: pointer;
  }
  li:hover {
    background: var(--wash);
  }
  li[aria-selected='true'] {
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
</style>
