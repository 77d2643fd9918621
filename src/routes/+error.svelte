<script lang="ts">
  import Trouble from '$lib/ui/Trouble.svelte';
  import TopBar from '$lib/ui/TopBar.svelte';
</script>

<TopBar />
<main><Trouble /></main>
