<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import type { LoadSummary } from '$lib/formats/index.js';
  import { say, t } from './words.js';

  let { summary }: { summary: LoadSummary } = $props();
  let shown = $state(100);
  const { unused } = $derived(summary);
</script>

<div class="stack">
  <h3>
    {summary.file} <span class="tag">{summary.format}</span>
    <span class="tag">{summary.encoding}</span>
  </h3>
  <p>{summary.counts.map(({ label, count }) => `${say(label)} ${figure(count)}`).join(' · ')}</p>
  {#if summary.inferred.length + summary.warnings.length > 0}
    <ul>
      {#each summary.inferred as line, i (i)}<li class="muted">{say(line)}</li>{/each}
      {#each summary.warnings as line, i (i)}<li class="warning">▲ {say(line)}</li>{/each}
    </ul>
  {/if}
  {#if unused.length > 0}
    <details>
      <summary>
        {t(`Not used: ${figure(unused.length)}`, `未采用 ${figure(unused.length)} 行`)}
      </summary>
      <table>
        <thead>
          <tr><th>{t('Line', '行')}</th><th>{t('Text', '内容')}</th><th>{t('Why', '原因')}</th></tr>
        </thead>
        <tbody>
          {#each unused.slice(0, shown) as row, i (i)}<tr>
              <td>{row.line}</td><td>{row.text}</td><td>{say(row.reason)}</td>
            </tr>{/each}
        </tbody>
      </table>
      {#if unused.length > shown}<button type="button" onclick={() => (shown += 1000)}>
          {t('Show more', '显示更多')}
        </button>{/if}
    </details>
  {/if}
</div>

<style>
  .stack {
    gap: 4px;
    font-size: 13px;
    overflow-wrap: anywhere;
  }
  .warning {
    color: var(--warning);
  }
</style>
