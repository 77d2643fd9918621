<script lang="ts">
  import { untrack } from 'svelte';
  import { goto } from '$app/navigation';
  import { refresh } from '$lib/ui/refresh.js';
  import { navigating, page } from '$app/state';
  import { figure } from '$lib/core/phrase.js';
  import { may } from '$lib/core/roles.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import { countFindings } from '$lib/ui/counts.js';
  import KeyButton from '$lib/ui/KeyButton.svelte';
  import Keys from '$lib/ui/Keys.svelte';
  import { saving, undo } from '$lib/ui/saving.svelte.js';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import TopBar from '$lib/ui/TopBar.svelte';
  import { t } from '$lib/ui/words.js';
  import type { LayoutProps } from './$types';
  import { shareMatcherRun } from './matcher-run.js';

  let { data, children }: LayoutProps = $props();
  const screens = $derived([
    { path: '', key: 'O', name: t('Overview', '总览') },
    { path: 'map', key: 'M', name: t('Map', '对照编辑') },
    { path: 'proposals', key: 'P', name: t('Proposals', '映射建议'), count: data.summary.open },
    {
      path: 'findings',
      key: 'R',
      name: t('Reconcile', '核对'),
      count: countFindings(data.summary.counts)
    },
    { path: 'mappings', key: 'L', name: t('Mappings', '映射列表') },
    { path: 'history', key: 'H', name: t('History', '历史') },
    { path: 'export', key: 'E', name: t('Report and export', '报告与导出') },
    { path: 'manage', key: 'F', name: t('Files', '文件') }
  ]);
  const current = $derived(
    screens.find(({ path }) => (page.route.id?.split('/')[3] ?? '') === path)
  );

  const name = $derived(data.name);
  $effect(() => {
    if (name) saving.notice = undefined;
  });

  const proposing = shareMatcherRun(new Task());
  $effect(() => {
    const job = data.summary.proposing;
    if (job?.state !== 'running' || untrack(() => proposing.running)) return;
    void untrack(() => proposing.watch(job)).then(() => {
      // A queue must not change under a hand that is about to press a key.
      const onlyIf = () => current?.path === '' || (page.data.table && !data.summary.proposed);
      void refresh({ onlyIf });
    });
  });
</script>

<svelte:head><title>{current?.name} · {data.name} · {t('Duizhao', '对照')}</title></svelte:head>
<Keys
  bindings={screens.map(({ path, key, name }) => ({
    keys: [key],
    label: name,
    run: () => goto(inWorkspace(path))
  }))}
/>

<div class="frame">
  <TopBar>
    <span class="workspace" title={data.name}>{data.name}</span>
    <nav aria-label={t('Screens', '页面')}>
      {#each screens as screen (screen.path)}
        <a href={inWorkspace(screen.path)} aria-current={screen === current ? 'page' : undefined}>
          {screen.name}{#if screen.count}<span class="tag">{figure(screen.count)}</span>{/if}
        </a>
      {/each}
    </nav>
  </TopBar>
  <main class="scroll" aria-busy={saving.busy || navigating.to !== null}>{@render children()}</main>
  <footer class:failed={saving.notice?.kind === 'failed'}>
    {#if may(data.actor, 'mapper')}
      <KeyButton
        keys={['u']}
        label={t('Undo', '撤销')}
        run={() => saving.notice?.takeBack?.() ?? undo(saving.notice?.action)}
      />
      {#if saving.notice?.undoing}<KeyButton
          keys={['y']}
          label={t('Redo', '重做')}
          run={() => undo(saving.notice?.undoing)}
        />{/if}
    {/if}
    <p role="status" class="grow">
      {#if saving.notice}<strong aria-hidden="true">
          {saving.notice.kind === 'saved' ? '✓' : '✕'}
        </strong>
        {saving.notice.text}{/if}
    </p>
    {#if proposing.running}<span class="muted">{t('Matcher:', '后台匹配：')}</span>{/if}
    <TaskProgress task={proposing} cancellable={may(data.actor, 'admin')} />
  </footer>
</div>

<style>
  .frame {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100dvh;
  }
  .workspace {
    flex: none;
    align-self: center;
    max-width: 9em;
    margin-right: 10px;
    overflow: hidden;
    color: var(--muted);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  nav {
    display: flex;
    overflow-x: auto;
  }
  nav a {
    display: flex;
    align-items: center;
    gap: 5px;
    padding: 0 10px;
    color: var(--ink);
    white-space: nowrap;
    text-decoration: none;
  }
  nav a:hover {
    background: var(--wash);
  }
  nav a[aria-current] {
    color: var(--accent);
    font-weight: 600;
    box-shadow: inset 0 -2px var(--accent);
  }
  main[aria-busy='true'] {
    cursor: progress;
    opacity: 0.55;
    transition: opacity 0.2s 0.4s;
  }
  footer {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 34px;
    padding: 2px 12px;
    border-top: 1px solid var(--line);
    background: var(--panel);
    font-size: 13px;
  }
  footer :global(button) {
    min-height: 24px;
    padding-block: 0;
  }
  footer strong {
    color: var(--good);
  }
  .failed {
    background: var(--error-wash);
  }
  .failed p,
  .failed strong {
    color: var(--error);
    font-weight: 600;
  }
  @media (width < 72rem) {
    nav {
      flex: 1 0 100%;
      flex-wrap: wrap;
      order: 1;
    }
    nav a {
      padding: 3px 7px;
    }
  }
</style>
