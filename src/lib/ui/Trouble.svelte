<script lang="ts">
  import { page } from '$app/state';
  import { t } from './words.js';

  const title = $derived(t('This screen could not be opened', '无法打开此页面'));
</script>

<svelte:head><title>{title}</title></svelte:head>
<div class="empty">
  <h1>{title}</h1>
  <p role="alert">{page.error?.message}</p>
  <div class="row">
    <a class="button primary" href={page.url.href} data-sveltekit-reload>
      {t('Try again', '重试')}
    </a>
    <a class="button" href="/">{t('All workspaces', '全部工作区')}</a>
  </div>
</div>
