<script lang="ts">
  import type { NumberCard } from '$lib/server/queries/number-cards.js';
  import { t } from './words.js';

  /** A number as its class and its parts; with `grounds`, also why each table applies. */
  let { card, grounds = false }: { card: NumberCard; grounds?: boolean } = $props();
</script>

<span class="readings">
  {#if card.foreign}
    <span class="line">
      <strong class="number">{card.number}</strong>
      <span class="open">{t('is not built on this class', '不是在此类目上组配的类号')}</span>
    </span>
  {:else if card.readings.length === 0}
    <strong class="number">{card.number}</strong>
  {/if}
  {#each card.readings as { base, parts }, i (i)}
    <span class="line">
      {#if i === 0}<strong class="number">{card.number}</strong> ={:else}<em>
          {t('or', '或')}
        </em>{/if}
      {base}
      {#each parts as part, j (j)}
        <span class="part">
          + <span class="number">{part.text}</span>
          {#if part.caption === undefined}
            <span class="open">{t('not explained', '无法解释')}</span>
          {:else}
            {part.caption}
            {#if part.table}<span class="tag" title={part.grounds}>
                {part.table}{part.inferred ? t(', inferred', '，推断') : ''}
              </span>{/if}
          {/if}
        </span>
      {/each}
    </span>
    {#each grounds ? parts.filter(({ inferred }) => inferred) : [] as part, j (j)}
      <span class="line muted">{part.table}{t(': ', '：')}{part.grounds}</span>
    {/each}
  {/each}
</span>

<style>
  .readings,
  .line {
    display: block;
    overflow-wrap: anywhere;
  }
  .readings {
    font-size: 13px;
  }
  .part {
    display: inline-block;
    margin-right: 0.3em;
  }
  .number {
    font-family: var(--mono);
  }
  .open {
    color: var(--error);
  }
  em {
    font-style: normal;
    font-weight: 600;
  }
</style>
