<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Failure from './Failure.svelte';
  import type { Lookup } from './lookup.svelte.js';
  import { t } from './words.js';

  let {
    lookup,
    waiting,
    children
  }: { lookup: Lookup<T>; waiting?: string; children: Snippet<[T]> } = $props();
</script>

{#if lookup.failure}
  <Failure
    message={`${t('The lookup failed. ', '查询失败。')}${lookup.failure}`}
    retry={() => lookup.retry()}
  />
{:else if lookup.value === undefined}
  <p class="muted">{waiting ?? t('Loading…', '正在加载…')}</p>
{:else}
  {@render children(lookup.value)}
{/if}

<style>
  /* A quick answer should not make the screen flicker. */
  p {
    padding: 8px;
    animation: appear 0s 0.25s backwards;
  }
</style>
