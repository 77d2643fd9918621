<script lang="ts">
  import type { Snippet } from 'svelte';
  import Asking from '$lib/ui/Asking.svelte';
  import { onKey } from '$lib/ui/keys.js';
  import '$lib/ui/theme.css';

  let { children }: { children: Snippet } = $props();
</script>

<svelte:window onkeydown={onKey} />
{@render children()}
<Asking />
