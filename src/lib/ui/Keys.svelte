<script lang="ts">
  import { onMount } from 'svelte';
  import { bind, type Binding } from './keys.js';

  let { bindings }: { bindings: Binding[] } = $props();
  onMount(() => bind(() => bindings));
</script>
