<script lang="ts">
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { FILTER_NAMES, FILTER_VALUES } from '$lib/decisions/filter-names.js';
  import type { Filter } from '$lib/decisions/requests.js';
  import { here } from '$lib/ui/address.js';
  import { say, t } from '$lib/ui/words.js';

  let { filter, counts }: { filter: Filter; counts: Record<string, number> } = $props();
  const FACETS = ['state', 'relation', 'origin', 'review', 'kind'] as const;
  const author = $derived(page.data.actor.name);
  const shortcuts: [string, Filter][] = $derived([
    [t('Mine', '我的决定'), { author, review: undefined }],
    [t('Returned to me', '退回给我的'), { author, review: 'returned' }],
    [say(FILTER_NAMES.flagged), { flagged: 'yes' }]
  ]);
  // Rejections are not among the mappings, so they have no count until they are asked for.
  const offered = (field: keyof Filter, value: string) =>
    counts[`${field} ${value}`] > 0 ||
    filter[field] === value ||
    (value === 'rejected' && !filter.state);
</script>

<nav class="panel flush scroll" aria-label={t('Facets', '分面')}>
  <ul class="choices own">
    {#each shortcuts as [name, wanted] (name)}
      {@const fields = Object.keys(wanted) as (keyof Filter)[]}
      {@const chosen = fields.every((field) => filter[field] === wanted[field])}
      <li aria-current={chosen}>
        <a
          href={here(
            chosen ? Object.fromEntries(fields.map((field) => [field, undefined])) : wanted
          )}
        >
          {name}
        </a>
      </li>
    {/each}
  </ul>
  {#each FACETS as field (field)}
    {@const names = FILTER_VALUES[field] ?? {}}
    {@const values = Object.keys(names).filter((value) => offered(field, value))}
    {#if values.length > 0}
      <h2 class="heading">{say(FILTER_NAMES[field])}</h2>
      <ul class="choices">
        {#each values as value (value)}
          {@const chosen = filter[field] === value}
          {@const count = counts[`${field} ${value}`]}
          <li aria-current={chosen}>
            <a href={here({ [field]: chosen ? undefined : value })}>
              <span class="grow">{say(names[value])}</span><span class="count">
                {count ? figure(count) : ''}
              </span>
            </a>
          </li>
        {/each}
      </ul>
    {/if}
  {/each}
</nav>

<style>
  nav {
    font-size: 13px;
  }
  .own {
    padding-top: 6px;
  }
</style>
