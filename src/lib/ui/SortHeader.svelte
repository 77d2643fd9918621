<script lang="ts">
  import { page } from '$app/state';
  import type { Sort } from '$lib/decisions/requests.js';
  import { here } from './address.js';

  let { column, name }: { column: NonNullable<Sort['sort']>; name: string } = $props();
  const sorts = $derived(page.url.searchParams.get('sort') === column);
  const down = $derived(page.url.searchParams.has('down'));
</script>

<th aria-sort={sorts ? (down ? 'descending' : 'ascending') : undefined}>
  <a href={here({ sort: column, down: sorts && !down ? 'yes' : undefined, order: undefined })}>
    {name}<span aria-hidden="true">{sorts ? (down ? ' ▼' : ' ▲') : ''}</span>
  </a>
</th>

<style>
  th:not([aria-sort]) a {
    color: inherit;
  }
</style>
