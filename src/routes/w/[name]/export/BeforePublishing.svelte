<script lang="ts">
  import { inWorkspace } from '$lib/ui/address.js';
  import { say, t } from '$lib/ui/words.js';
  import type { PageData } from './$types';
  import Base from './Base.svelte';

  let { data, editable }: { data: PageData; editable: boolean } = $props();
  const placeholders = $derived(data.bases.filter(({ isPlaceholder }) => isPlaceholder));
</script>

<section class="panel stack" aria-label={t('Before publishing', '发布之前')}>
  <h2>{t('Before publishing', '发布之前')}</h2>
  {#if data.unsettled.length + placeholders.length > 0 || !data.details.license}
    <ul>
      {#each data.unsettled as { text, filter } (text.en)}
        <li>▲ <a class="inline" href={inWorkspace('mappings', filter)}>{say(text)}</a></li>
      {/each}
      {#if !data.details.license}
        <li>
          ▲ {t(
            'The set has no licence, so nobody knows whether they may use it.',
            '映射集没有许可协议，他人无从知道能否使用。'
          )}
        </li>
      {/if}
      {#each placeholders as { side } (side)}
        {@const { title } = data.summary[side]}
        <li>
          ▲ {t(
            `The IRIs of ${title} are still under example.org.`,
            `${title} 的 IRI 仍在 example.org 之下。`
          )}
        </li>
      {/each}
    </ul>
  {:else}
    <p>✓ {t('Nothing is unsettled.', '没有未了事项。')}</p>
  {/if}
  {#if editable && data.bases.length > 0}
    {#each data.bases as { side, iri } (side)}<Base
        {side}
        {iri}
        title={data.summary[side].title}
      />{/each}
    <p class="muted">
      {t('Every decision stays, and History can undo it.', '所有决定都会保留，也可在历史中撤销。')}
    </p>
  {/if}
</section>

<style>
  ul {
    display: grid;
    gap: 2px;
  }
</style>
