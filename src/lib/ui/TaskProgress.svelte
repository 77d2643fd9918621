<script lang="ts" generics="Result">
  import Failure from './Failure.svelte';
  import type { Task } from './task.svelte.js';
  import { say, t } from './words.js';

  let { task, cancellable = true }: { task: Task<Result>; cancellable?: boolean } = $props();
  const progress = $derived(task.status?.progress);
  const stage = $derived(progress ? say(progress.stage) : t('Working…', '正在处理…'));
</script>

{#if task.running}
  <div class="row">
    <span class="muted">{stage}</span>
    {#if progress?.total}
      <progress aria-label={stage} value={progress.done} max={progress.total}></progress>
    {:else}
      <progress aria-label={stage}></progress>
    {/if}
    {#if cancellable}<button type="button" class="small" onclick={() => task.cancel()}>
        {t('Cancel', '取消')}
      </button>{/if}
  </div>
{:else if task.failure}
  <Failure message={task.failure} />
{:else if task.status?.state === 'cancelled' && task.status.task !== 'propose'}
  <p class="muted" role="status">
    {t('Cancelled. Nothing was changed.', '已取消，未作任何更改。')}
  </p>
{/if}
