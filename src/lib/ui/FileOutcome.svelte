<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import type { Outcome } from '$lib/formats/outcome.js';
  import LoadSummary from './LoadSummary.svelte';
  import { say, t } from './words.js';

  let { outcome }: { outcome: Outcome } = $props();
</script>

<section class="stack" aria-label={t('What it gives', '读取结果')}>
  <strong>{t('What it gives', '读取结果')}</strong>
  {#if outcome.tree.length > 0}
    <ul class="tree">
      {#each outcome.tree as { depth, name, more }, i (i)}
        <li style:padding-left="{depth * 1.4}em" data-depth={depth}>
          {name}
          {#if more > 0}<span class="muted">
              {t(`… and ${figure(more)} more`, `……另有 ${figure(more)} 个`)}
            </span>{/if}
        </li>
      {/each}
    </ul>
  {/if}
  {#if outcome.sentences.length > 0}
    <ul>
      {#each outcome.sentences as sentence, i (i)}<li>{say(sentence)}</li>{/each}
    </ul>
  {/if}
  <LoadSummary summary={outcome.summary} titled={false} />
</section>

<style>
  section {
    gap: 6px;
    padding: 8px 10px;
    border-radius: 6px;
    background: var(--wash);
  }
  .tree {
    padding: 0;
    list-style: none;
  }
</style>
