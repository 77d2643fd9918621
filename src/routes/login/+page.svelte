<script lang="ts">
  import Failure from '$lib/ui/Failure.svelte';
  import TopBar from '$lib/ui/TopBar.svelte';
  import { say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';

  let { form }: PageProps = $props();
</script>

<svelte:head><title>{t('Log in · Duizhao', '登录 · 对照')}</title></svelte:head>
<TopBar />
<main>
  <form class="panel stack" method="POST">
    <h1>{t('Log in', '登录')}</h1>
    {#if form?.failure}<Failure message={say(form.failure)} />{/if}
    <label class="field">
      {t('Name', '账号')}
      <!-- svelte-ignore a11y_autofocus -->
      <input
        name="name"
        value={form?.name}
        autocomplete="username"
        autocapitalize="none"
        autofocus={!form}
        required
      />
    </label>
    <label class="field">
      {t('Password', '密码')}
      <!-- svelte-ignore a11y_autofocus -->
      <input
        name="password"
        type="password"
        autocomplete="current-password"
        autofocus={!!form}
        required
      />
    </label>
    <button class="primary">{t('Log in', '登录')}</button>
    <small class="muted">
      {t(
        'Whoever runs this server adds accounts and resets passwords.',
        '添加账号或重置密码，请联系服务器的管理员。'
      )}
    </small>
  </form>
</main>

<style>
  main {
    max-width: 24rem;
    margin: 14vh auto 0;
    padding: 16px;
  }
  form {
    padding: 20px;
  }
</style>
