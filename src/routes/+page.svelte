<script lang="ts">
  import { may } from '$lib/core/roles.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import TopBar from '$lib/ui/TopBar.svelte';
  import { megabytes, t, when } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import BackupList from './BackupList.svelte';
  import { Housekeeping } from './housekeeping.svelte.js';
  import NewWorkspace from './NewWorkspace.svelte';

  let { data }: PageProps = $props();
  const admin = $derived(may(data.actor, 'admin'));
  const keeping = new Housekeeping(() => data.workspaces.map(({ name }) => name));
</script>

<svelte:head><title>{t('Workspaces · Duizhao', '工作区 · 对照')}</title></svelte:head>
<TopBar />
<main class="sheet">
  <section class="panel stack">
    <h1>{t('Workspaces', '工作区')}</h1>
    <ul>
      {#each data.workspaces as { name, changed, bytes } (name)}
        <li>
          <a href="/w/{encodeURIComponent(name)}">
            <strong>{name}</strong>
            <small class="muted">{when(changed)} · {megabytes(bytes)}</small>
          </a>
          {#if admin}
            <fieldset class="row" disabled={keeping.task.running} aria-label={name}>
              <button class="quiet small" onclick={() => keeping.rename(name)}>
                {t('Rename…', '重命名…')}
              </button>
              <button class="quiet small" onclick={() => keeping.copy(name)}>
                {t('Copy…', '复制…')}
              </button>
              <button class="quiet small" onclick={() => keeping.delete(name)}>
                {t('Delete…', '删除…')}
              </button>
            </fieldset>
          {/if}
        </li>
      {:else}
        <li class="muted none">
          {t('There is none yet. Make one from two files.', '还没有工作区。请用两个文件新建一个。')}
        </li>
      {/each}
    </ul>
    <TaskProgress task={keeping.task} />
    {#if keeping.done}<p role="status">✓ {keeping.done}</p>{/if}
    {#if admin}<BackupList backups={data.backups} {keeping} />{/if}
  </section>
  {#if admin}<NewWorkspace />{/if}
</main>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
    gap: 8px;
  }
  li:not(.none) {
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  li:has(a:hover) {
    border-color: var(--accent);
  }
  a {
    display: grid;
    padding: 8px 12px;
    overflow-wrap: anywhere;
    text-decoration: none;
  }
  fieldset {
    gap: 0;
    margin: 0;
    padding: 0 4px 4px;
    border: 0;
  }
</style>
