<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Phrase } from '$lib/core/phrase.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import { forBrowser, say, t } from '$lib/ui/words.js';

  interface Props {
    title: string;
    about: string;
    formats: { id: string; title: Phrase }[];
    request: object;
    children?: Snippet;
  }
  let { title, about, formats, request, children }: Props = $props();
  const task = new Task<{ losses?: Phrase[]; account?: Phrase[] }>();
  let chosen = $state<string>();
  const format = $derived(chosen ?? formats[0].id);
</script>

<section class="panel stack" aria-label={title}>
  <h2>{title}</h2>
  <p class="muted">{about}</p>
  {@render children?.()}
  <div class="row">
    <select aria-label={t('Format', '格式')} bind:value={() => format, (id) => (chosen = id)}>
      {#each formats as { id, title } (id)}<option value={id}>{say(title)}</option>{/each}
    </select>
    <button
      class="primary"
      disabled={task.running}
      onclick={() => task.download(inWorkspace('desk/exports'), { ...request, format })}
    >
      {t('Download', '下载')}
    </button>
  </div>
  <TaskProgress {task} />
  {#if task.status?.result}
    <p>
      ✓ <a class="inline" href="/api/jobs/{task.status.id}/file" download={task.status.file}>
        {task.status.file}
      </a>
    </p>
    {#each task.status.result.account ?? [] as line, i (i)}<p class="muted">{say(line)}</p>{/each}
    {#each task.status.result.losses ?? [] as loss, i (i)}<p class="loss">
        ▲ {forBrowser(say(loss))}
      </p>{/each}
  {/if}
</section>

<style>
  .loss {
    color: var(--warning);
    font-size: 13px;
  }
</style>
