<script lang="ts">
  import { page } from '$app/state';
  import type { Language } from '$lib/core/phrase.js';
  import type { Filter } from '$lib/decisions/requests.js';
  import {
    LAYOUTS,
    LISTING_FORMATS,
    titleOfListing,
    type Layout
  } from '$lib/report/listing/columns.js';
  import { say, t } from '$lib/ui/words.js';
  import Download from './Download.svelte';
  import LanguageMenu from './LanguageMenu.svelte';

  let { filter }: { filter: Filter } = $props();
  let layout = $state<Layout>(LAYOUTS[0]);
  const spoken = $derived<Language>(page.data.language);
  // Derived in two steps, so that fresh data does not take back a choice.
  let language = $derived(spoken);
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
</script>

<Download
  title={t('Tables for people', '对应表')}
  about={t(
    'To read, to print, or for a colleague to revise in Excel.',
    '供阅读、打印，或交给同事在 Excel 中修改。'
  )}
  formats={[...LISTING_FORMATS]}
  request={{ what: layout, filter, language, timeZone }}
>
  <div class="row">
    <label class="field">
      {t('Table', '表式')}
      <select bind:value={layout}>
        {#each LAYOUTS as one (one)}<option value={one}>
            {say(titleOfListing(one, page.data.summary))}
          </option>{/each}
      </select>
    </label>
    <LanguageMenu bind:language />
  </div>
</Download>
