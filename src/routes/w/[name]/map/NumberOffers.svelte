<script lang="ts">
  import type { Ends } from '$lib/core/pair.js';
  import type { StringOffer } from '$lib/server/queries/numbers.js';
  import Name from '$lib/ui/Name.svelte';
  import Readings from '$lib/ui/Readings.svelte';
  import { t } from '$lib/ui/words.js';

  interface Props {
    offers: StringOffer[];
    /** Left out for a reader, who cannot save one. */
    use?: (ends: Partial<Ends>) => unknown;
  }
  let { offers, use }: Props = $props();
</script>

{#if offers.length > 0}
  <section aria-label={t('Numbers for this string', '主题词串的组配类号')}>
    {#each offers as offer (offer.number)}
      {@const { host, base, listed, number } = offer}
      <div class="row">
        <span class="offer">
          <small class="muted">
            {listed
              ? t('The schedule lists a class for this string', '分类表中已有此主题词串的类目')
              : t('A number can be built for this string', '可为此主题词串组配类号')}
          </small>
          {#if listed}<Name card={host} link />{:else}<Readings card={offer} />{/if}
        </span>
        {#if use && !listed}<button onclick={() => use({ [host.side]: base })}>
            {t(`Use ${number}…`, `采用 ${number}…`)}
          </button>{/if}
      </div>
    {/each}
  </section>
{/if}

<style>
  section {
    flex: none;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--accent-wash);
  }
  .offer {
    flex: 1 1 12rem;
  }
  small {
    display: block;
  }
</style>
