<script lang="ts">
  import type { Ends } from '$lib/core/pair.js';
  import type { Ticks } from './ticks.svelte.js';

  let { ticks, rows, label }: { ticks: Ticks; rows: Ends[]; label: string } = $props();
  const count = $derived(rows.filter((row) => ticks.has(row)).length);

  // Left with the focus, the box would take the space bar that is meant for the marked row.
  function onclick(event: MouseEvent & { currentTarget: HTMLInputElement }) {
    ticks.set(rows, event.currentTarget.checked);
    if (event.detail > 0) event.currentTarget.blur();
  }
</script>

<input
  type="checkbox"
  aria-label={label}
  checked={count > 0 && count === rows.length}
  indeterminate={count > 0 && count < rows.length}
  {onclick}
/>
