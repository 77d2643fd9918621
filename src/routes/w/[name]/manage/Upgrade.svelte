<script lang="ts">
  import { page } from '$app/state';
  import { refresh } from '$lib/ui/refresh.js';
  import { figure, phrase, type Phrase } from '$lib/core/phrase.js';
  import { SIDES, type Side } from '$lib/core/vocabulary.js';
  import type { ConceptChange } from '$lib/reconcile/index.js';
  import type { Upgrade } from '$lib/server/workspace/upgrade.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import FilePicker, { type Chosen } from '$lib/ui/FilePicker.svelte';
  import LoadSummary from '$lib/ui/LoadSummary.svelte';
  import { SIDE_NAMES } from '$lib/ui/names.js';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import { say, t } from '$lib/ui/words.js';

  let { titles }: { titles: Record<Side, { title: string }> } = $props();
  const CHANGES: [ConceptChange, Phrase][] = [
    ['added', phrase('Added', '新增')],
    ['removed', phrase('Removed', '删除')],
    ['renamed', phrase('Renamed', '改名')],
    ['moved', phrase('Moved', '移动')],
    ['discontinued', phrase('Discontinued', '停用')]
  ];
  let side = $state<Side>('target');
  let file = $state<Chosen>();
  let busy = $state(false);
  const task = new Task<Upgrade>();
  // A preview holds only for the file and the side that it was made with.
  let previewed = $state('');
  const choice = $derived(JSON.stringify([side, file]));
  const result = $derived(previewed === choice ? task.status?.result : undefined);

  async function run(dryRun: boolean) {
    previewed = choice;
    const done = await task.start(inWorkspace('desk/upgrade'), { side, file, dryRun });
    if (done?.action) await refresh();
  }
</script>

<section class="panel stack" aria-label={t('A new edition', '新版本')}>
  <h2>{t('A new edition', '新版本')}</h2>
  <p class="muted">
    {t(
      'Replaces one side. Decisions are carried over or queued for review. What only the old edition stated is withdrawn, and the preview counts that. History can undo it.',
      '替换其中一部词表。已作的决定或直接沿用，或列入待复核；只有旧版声明过的映射会被撤回，预览中会给出数量。可在历史中撤销。'
    )}
  </p>
  <div class="row">
    {#each SIDES as one (one)}
      <label class="row">
        <input type="radio" value={one} bind:group={side} />{say(SIDE_NAMES[one])} ({titles[one]
          .title})
      </label>
    {/each}
  </div>
  <FilePicker
    against={{ side, workspace: page.params.name }}
    label={t('The new edition', '新版本文件')}
    hint={t('In any format that a new workspace takes', '格式与新建工作区时相同')}
    bind:chosen={file}
    bind:busy
  />
  {#if result}
    <LoadSummary summary={result.summary} />
    {#each result.account as line, i (i)}<p><strong>{say(line)}</strong></p>{/each}
    {#each CHANGES as [kind, name] (kind)}
      {@const listed = result.changes.filter(({ change }) => change === kind)}
      {#if listed.length > 0}
        <details>
          <summary>{say(name)} {figure(result.counts[kind])}</summary>
          <ul>
            {#each listed as change, i (i)}<li>
                {[...new Set([change.old?.name, change.new?.name])].filter(Boolean).join(' → ')}
              </li>{/each}
            {#if result.counts[kind] > listed.length}<li class="muted">
                {t(`These are the first ${listed.length}.`, `以上为前 ${listed.length} 个。`)}
              </li>{/if}
          </ul>
        </details>
      {/if}
    {/each}
  {/if}
  <div class="row">
    {#if result?.action}
      <strong>✓ {say(result.action.description)}</strong>
      <a class="button primary" href={inWorkspace('findings', { code: 'outdated' })}>
        {t('Review the queue', '前往复核')}
      </a>
    {:else}
      <button disabled={!file || busy || task.running} onclick={() => run(true)}>
        {t('Preview the changes', '预览变化')}
      </button>
      <button class="primary" disabled={!result} onclick={() => run(false)}>
        {t('Upgrade', '升级')}
      </button>
    {/if}
  </div>
  <TaskProgress {task} />
</section>

<style>
  ul {
    columns: 2;
    padding: 4px 16px;
    font-size: 13px;
  }
</style>
