<script lang="ts">
  import type { Card } from '$lib/server/queries/cards.js';
  import { onMap } from './address.js';
  import { t } from './words.js';

  let { card, link = false }: { card: Card; link?: boolean } = $props();
</script>

{#snippet name()}
  {#if card.notation}<span class="notation">{`${card.notation} `}</span>{/if}<span
    class:gone={card.entryType === 'discontinued'}
  >
    {card.caption}
  </span>
{/snippet}

{#if !card.name}
  <span class="muted">{t('No match', '无对应')}</span>
{:else if !card.kind}
  <span title={card.iri}>
    {card.name} <span class="tag">{t('not in the vocabulary', '词表中没有')}</span>
  </span>
{:else if link}
  <a href={onMap({ [card.side]: card.iri })} data-sveltekit-noscroll>{@render name()}</a>
{:else}
  {@render name()}
{/if}

<style>
  .notation {
    font-family: var(--mono);
    font-size: 0.93em;
    font-weight: 600;
    word-spacing: -0.25em;
  }
  .gone {
    text-decoration: line-through;
  }
</style>
