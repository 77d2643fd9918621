<script lang="ts">
  import { page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import type { LoadSummary } from '$lib/formats/index.js';
  import { Task } from './task.svelte.js';
  import TaskProgress from './TaskProgress.svelte';
  import { forBrowser, say, t } from './words.js';

  let { summary, titled = true }: { summary: LoadSummary; titled?: boolean } = $props();
  const saving = new Task();
  let shown = $state(100);
  const { unused } = $derived(summary);
</script>

<div class="stack">
  {#if titled}<h3>
      {summary.file} <span class="tag">{summary.format}</span>
      {#if summary.encoding}<span class="tag">{summary.encoding}</span>{/if}
    </h3>{/if}
  <p>{summary.counts.map(({ label, count }) => `${say(label)} ${figure(count)}`).join(' · ')}</p>
  {#if summary.inferred.length + summary.warnings.length > 0}
    <ul>
      {#each summary.inferred as line, i (i)}<li class="muted">{forBrowser(say(line))}</li>{/each}
      {#each summary.warnings as line, i (i)}<li class="warning">
          ▲ {forBrowser(say(line))}
        </li>{/each}
    </ul>
  {/if}
  {#if unused.length > 0}
    <details>
      <summary>
        {t(`Not used: ${figure(unused.length)}`, `未采用 ${figure(unused.length)} 行`)}
      </summary>
      {#if may(page.data.actor, 'admin')}
        <p>
          <button
            type="button"
            disabled={saving.running}
            onclick={() => saving.download('/api/unused', summary)}
          >
            {t('Download these rows', '下载这些行')}
          </button>
          {#if summary.headers}<span class="muted">
              {t(
                'Mend them in Excel, and add the workbook as a further file.',
                '在 Excel 中改正后，把这个工作簿作为另一个文件添加即可。'
              )}
            </span>{/if}
        </p>
        <TaskProgress task={saving} />
      {/if}
      <table>
        <thead>
          <tr><th>{t('Line', '行')}</th><th>{t('Text', '内容')}</th><th>{t('Why', '原因')}</th></tr>
        </thead>
        <tbody>
          {#each unused.slice(0, shown) as row, i (i)}<tr>
              <td>{row.file} {row.line}</td><td>{row.text}</td><td>
                {forBrowser(say(row.reason))}
              </td>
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
