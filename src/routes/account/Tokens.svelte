<script lang="ts">
  import { enhance } from '$app/forms';
  import { page } from '$app/state';
  import type { Token } from '$lib/server/accounts/accounts.js';
  import { t, when } from '$lib/ui/words.js';

  let { tokens, workspaces, made }: { tokens: Token[]; workspaces: string[]; made?: string } =
    $props();
</script>

{#snippet copyable(label: string, value: string)}
  <label class="field">
    {label}
    <input readonly {value} onfocus={(event) => event.currentTarget.select()} />
  </label>
{/snippet}

<section class="panel stack">
  <h2>{t('Tokens', '令牌')}</h2>
  <p class="muted">
    {t(
      'A token lets OpenRefine or another program read every workspace on this server. It can change nothing.',
      '令牌供 OpenRefine 等程序读取此服务器上的所有工作区，不能作任何修改。'
    )}
  </p>
  <form class="row" method="POST" action="?/token" use:enhance>
    <label class="row grow">
      {t('What it is for', '用途')}
      <input class="grow" name="label" maxlength="100" placeholder="OpenRefine" />
    </label>
    <button class="primary">{t('Make a token', '生成令牌')}</button>
  </form>
  {#if made}
    <div class="made stack">
      <strong role="status">
        {t('Copy it now: it is not shown again.', '请立即复制，以后不再显示。')}
      </strong>
      {@render copyable(t('New token', '新令牌'), made)}
      {#each workspaces as name (name)}
        {@render copyable(
          t(`Address of ${name} for OpenRefine`, `${name} 的 OpenRefine 服务地址`),
          `${page.url.origin}/w/${encodeURIComponent(name)}/reconcile?token=${made}`
        )}
      {/each}
    </div>
  {/if}
  {#if tokens.length > 0}
    <table>
      <thead>
        <tr>
          <th>{t('For', '用途')}</th>
          <th>{t('Made', '生成时间')}</th>
          <th><span class="unseen">{t('Revoke', '撤销')}</span></th>
        </tr>
      </thead>
      <tbody>
        {#each tokens as { id, label, created } (id)}
          <tr>
            <td>{label || `#${id}`}</td>
            <td class="tight muted">{when(created)}</td>
            <td class="tight">
              <form method="POST" action="?/revoke" use:enhance>
                <button class="small" name="id" value={id}>{t('Revoke', '撤销')}</button>
              </form>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</section>

<style>
  .made {
    padding: 10px;
    border-radius: 6px;
    background: var(--accent-wash);
  }
  td {
    overflow-wrap: anywhere;
  }
</style>
