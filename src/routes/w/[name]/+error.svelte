<script lang="ts">
  import Trouble from '$lib/ui/Trouble.svelte';
</script>

<Trouble />
