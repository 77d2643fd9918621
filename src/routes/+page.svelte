<script lang="ts">
  import { may } from '$lib/core/roles.js';
  import TopBar from '$lib/ui/TopBar.svelte';
  import { t, when } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import NewWorkspace from './NewWorkspace.svelte';

  let { data }: PageProps = $props();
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
            <small class="muted">
              {when(changed)} · {Math.max(0.1, bytes / 1e6).toFixed(1)} MB
            </small>
          </a>
        </li>
      {:else}
        <li class="muted">
          {t('There is none yet. Make one from two files.', '还没有工作区。请用两个文件新建一个。')}
        </li>
      {/each}
    </ul>
  </section>
  {#if may(data.actor, 'admin')}<NewWorkspace />{/if}
</main>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
    gap: 8px;
  }
  a {
    display: grid;
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: 8px;
    overflow-wrap: anywhere;
  }
  a:hover {
    border-color: var(--accent);
    text-decoration: none;
  }
</style>
