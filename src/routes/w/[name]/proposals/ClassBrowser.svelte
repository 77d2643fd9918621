<script lang="ts">
  import { goto } from '$app/navigation';
  import type { Branch, ConceptView } from '$lib/server/queries/concepts.js';
  import { inWorkspace, onMap } from '$lib/ui/address.js';
  import Awaited from '$lib/ui/Awaited.svelte';
  import ConceptPanel from '$lib/ui/ConceptPanel.svelte';
  import { Lookup } from '$lib/ui/lookup.svelte.js';
  import { get } from '$lib/ui/requests.js';
  import Search from '$lib/ui/Search.svelte';
  import { worded } from '$lib/ui/side-words.js';
  import Tree from '$lib/ui/Tree.svelte';

  /** The chosen class in its tree. Any class that is clicked or found here becomes the choice. */
  let { chosen: iri, waiting }: { chosen?: string; waiting: boolean } = $props();
  const context = new Lookup<[Branch, ConceptView | undefined]>();

  $effect(() => {
    const query = { side: 'target', iri };
    const ask = () =>
      Promise.all([
        get<Branch>(inWorkspace('desk/branch', query)),
        query.iri ? get<ConceptView>(inWorkspace('desk/concept', query)) : undefined
      ]);
    if (iri || !waiting) void context.run(ask, true);
  });
</script>

<section
  class="panel flush pane"
  aria-label={worded(['The class', '类目'], ({ target }) => [target, target])}
>
  <div class="find">
    <Search
      side="target"
      key="/"
      label={worded(['Find another class', '检索其他类目'], ({ target }) => [
        `Search ${target}`,
        `检索 ${target}`
      ])}
      choose={(card) => goto(onMap({ target: card.iri }), { noScroll: true })}
    />
  </div>
  <Awaited lookup={context}>
    {#snippet children([branch, concept])}
      <div class="scroll tree"><Tree side="target" chosen={concept?.iri} {branch} /></div>
      {#if concept}<div class="scroll details"><ConceptPanel {concept} /></div>{/if}
    {/snippet}
  </Awaited>
</section>
