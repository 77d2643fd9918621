<script lang="ts">
  import { enhance } from '$app/forms';
  import { ROLE_NAMES } from '$lib/core/roles.js';
  import Failure from '$lib/ui/Failure.svelte';
  import TopBar from '$lib/ui/TopBar.svelte';
  import { say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import Tokens from './Tokens.svelte';

  let { data, form }: PageProps = $props();
  const newFields = $derived([
    { name: 'password', label: t('New password', '新密码') },
    { name: 'again', label: t('The same again', '再输入一次') }
  ]);
</script>

<svelte:head><title>{t('Account · Duizhao', '账号 · 对照')}</title></svelte:head>
<TopBar />
<main class="sheet">
  <form class="row" method="POST" action="?/logout">
    <h1>{data.actor.name}</h1>
    <span class="grow"><span class="tag">{say(ROLE_NAMES[data.actor.role])}</span></span>
    <button>{t('Log out', '退出登录')}</button>
  </form>
  {#if form && 'failure' in form && form.failure}<Failure message={say(form.failure)} />{/if}
  {#if form && 'done' in form && form.done}<p class="done" role="status">{say(form.done)}</p>{/if}
  <form class="panel stack" method="POST" action="?/password" use:enhance>
    <h2>{t('Password', '密码')}</h2>
    <input hidden autocomplete="username" value={data.actor.name} />
    <div class="fields">
      <label class="field">
        {t('Current password', '当前密码')}
        <input name="current" type="password" autocomplete="current-password" required />
      </label>
      {#each newFields as { name, label } (name)}
        <label class="field">
          {label}
          <input
            {name}
            type="password"
            autocomplete="new-password"
            minlength={data.shortestPassword}
            required
          />
        </label>
      {/each}
    </div>
    <div class="row"><button>{t('Change the password', '修改密码')}</button></div>
  </form>
  <Tokens
    tokens={data.tokens}
    workspaces={data.workspaces}
    made={form && 'token' in form ? form.token : undefined}
  />
</main>

<style>
  main {
    max-width: 52rem;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr));
    gap: 10px;
  }
  .done {
    padding: 8px 10px;
    border-radius: 6px;
    background: var(--good-wash);
    color: var(--good);
  }
</style>
