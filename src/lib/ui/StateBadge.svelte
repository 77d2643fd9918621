<script lang="ts">
  import { CODES } from '$lib/reconcile/checks/index.js';
  import type { PairCard } from '$lib/server/queries/cards.js';
  import Badge from './Badge.svelte';
  import { STATE_NAMES } from './names.js';
  import { say } from './words.js';

  let { pair }: { pair: PairCard } = $props();
  const { state, outdated } = $derived(pair);
</script>

{#if outdated}
  <Badge tone={CODES.outdated.severity} text={say(CODES.outdated.title)} />
{:else if state === 'no-match' || state === 'rejected'}
  <Badge tone="plain" text={say(STATE_NAMES[state])} />
{:else if state}
  <Badge
    tone={state === 'reciprocal' ? 'good' : CODES[state].severity}
    text={say(STATE_NAMES[state])}
  />
{/if}
