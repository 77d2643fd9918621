<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { refresh } from './refresh.js';
  import { page } from '$app/state';
  import { ask } from './asking.svelte.js';
  import KeyHelp from './KeyHelp.svelte';
  import Keys from './Keys.svelte';
  import { t } from './words.js';

  let { children }: { children?: Snippet } = $props();
  let helping = $state(false);
  // Tells scripts and tests that keys and buttons now work.
  let ready = $state(false);
  onMount(() => (ready = true));

  function remember(name: string, value: string) {
    document.cookie = `${name}=${encodeURIComponent(value)}; path=/; max-age=34560000; samesite=lax`;
  }

  async function switchLanguage() {
    remember('language', t('zh', 'en'));
    document.documentElement.lang = t('zh-Hans', 'en');
    await refresh();
  }

  function switchTheme() {
    const { dataset } = document.documentElement;
    const dark =
      dataset.theme === 'system'
        ? matchMedia('(prefers-color-scheme: dark)').matches
        : dataset.theme === 'dark';
    remember('theme', (dataset.theme = dark ? 'light' : 'dark'));
  }

  async function rename() {
    const name = await ask({
      title: t('Your name', '您的姓名'),
      field: t('The history and the exports give this name', '历史记录和导出文件中使用的姓名'),
      value: page.data.actor.name,
      required: true,
      confirm: t('Save', '保存')
    });
    if (!name) return;
    remember('author', name);
    await refresh();
  }
</script>

<header data-ready={ready || undefined}>
  <a class="brand" href="/">
    <img src="/favicon.svg" alt="" width="22" height="22" />{t('Duizhao', '对照')}
  </a>
  <div class="middle">{@render children?.()}</div>
  {#if page.data.actor?.account}
    {#if page.data.actor.name}<a class="button quiet name" href="/account">
        {page.data.actor.name}
      </a>{/if}
  {:else if page.data.actor}
    <button
      class="quiet name"
      title={t('Your name in the history', '历史记录中的姓名')}
      onclick={rename}
    >
      {page.data.actor.name}
    </button>
  {/if}
  <button class="quiet" lang={t('zh-Hans', 'en')} onclick={switchLanguage}>
    {t('中文', 'English')}
  </button>
  <button
    class="quiet"
    aria-label={t('Light or dark', '浅色或深色')}
    title={t('Light or dark', '浅色或深色')}
    onclick={switchTheme}
  >
    ◐
  </button>
  <button class="quiet" aria-label={t('Keys', '快捷键')} onclick={() => (helping = true)}>
    <kbd>?</kbd>
  </button>
</header>
<Keys
  bindings={[{ keys: ['?'], label: t('List the keys', '列出快捷键'), run: () => (helping = true) }]}
/>
{#if helping}<KeyHelp onclose={() => (helping = false)} />{/if}

<style>
  header {
    display: flex;
    align-items: center;
    gap: 2px;
    min-height: 44px;
    padding: 0 12px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 7px;
    margin-right: 12px;
    color: inherit;
    font-weight: 650;
    font-size: 15px;
    white-space: nowrap;
  }
  .middle {
    flex: 1;
    align-self: stretch;
    display: flex;
    min-width: 0;
  }
  .name {
    display: block;
    max-width: 9em;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  @media (width < 72rem) {
    header {
      flex-wrap: wrap;
      min-height: 0;
    }
    .middle {
      display: contents;
    }
    .name {
      margin-left: auto;
    }
  }
</style>
