<script lang="ts">
  import type { Card } from '$lib/server/queries/cards.js';
  import Name from './Name.svelte';

  /** With links it is shown whole; without, in one line that keeps the nearest ancestors. */
  let { path, link = false }: { path: Card[]; link?: boolean } = $props();
  const text = $derived(path.map(({ caption }) => caption).join(' / '));
</script>

{#if link && path.length > 0}
  <span class="muted">
    {#each path as card, i (card.iri)}{i > 0 ? ' / ' : ''}<Name {card} link />{/each}
  </span>
{:else if text}
  <span class="muted line" title={text}><bdi>{text}</bdi></span>
{/if}

<style>
  span {
    display: block;
    font-size: 12px;
  }
  .line {
    contain: inline-size;
    overflow: hidden;
    direction: rtl;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
