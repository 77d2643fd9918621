<script lang="ts">
  import type { Card } from '$lib/server/desk/cards.js';
  import Name from './Name.svelte';

  let { path, link = false }: { path: Card[]; link?: boolean } = $props();
</script>

{#if path.length > 0}
  <span class="muted">
    {#each path as card, i (card.iri)}{i > 0 ? ' / ' : ''}{#if link}<Name
          {card}
          link
        />{:else}{card.caption}{/if}{/each}
  </span>
{/if}

<style>
  span {
    display: block;
    font-size: 12px;
  }
</style>
