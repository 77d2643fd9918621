<script lang="ts">
  import { refresh } from '$lib/ui/refresh.js';
  import { page } from '$app/state';
  import { may } from '$lib/core/roles.js';
  import type { AddedMappings } from '$lib/server/workspace/add.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import Failure from '$lib/ui/Failure.svelte';
  import FilePicker, { type Chosen } from '$lib/ui/FilePicker.svelte';
  import LoadSummary from '$lib/ui/LoadSummary.svelte';
  import { messageOf, post } from '$lib/ui/requests.js';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import { say, t } from '$lib/ui/words.js';
  import type { PageProps } from './$types';
  import Catalogues from './Catalogues.svelte';
  import Upgrade from './Upgrade.svelte';

  let { data }: PageProps = $props();
  const admin = $derived(may(data.actor, 'admin'));
  const backup = new Task();
  const adding = new Task<AddedMappings>();
  let file = $state<Chosen>();
  let busy = $state(false);
  let failure = $state<string>();

  const add = () => adding.start(inWorkspace('desk/add'), file).then(() => refresh());
  const publish = (published: boolean) =>
    post(inWorkspace('desk/publish'), { published }).then(
      () => refresh(),
      (error) => (failure = messageOf(error))
    );
</script>

<div class="sheet">
  <h1>{t('Files', '文件')}</h1>
  <section class="panel stack">
    <h2>{t('What was imported', '导入情况')}</h2>
    {#each data.summaries as summary, at (at)}<LoadSummary {summary} />{/each}
  </section>
  {#if admin}
    <Upgrade titles={data.summary} />
    <section class="panel stack">
      <h2>{t('Add mappings', '添加映射')}</h2>
      <FilePicker
        label={t('A mapping file', '映射文件')}
        hint={t('It never overrides a decision made here', '不会覆盖此处已作的决定')}
        purpose="mappings"
        against={{ workspace: page.params.name }}
        bind:chosen={() => file, (chosen) => ((file = chosen), adding.running || adding.forget())}
        bind:busy
      />
      <div>
        <button class="primary" disabled={!file || busy || adding.running} onclick={add}>
          {t('Add', '添加')}
        </button>
      </div>
      <TaskProgress task={adding} />
      {#if adding.status?.result}
        <p><strong>✓ {say(adding.status.result.message)}</strong></p>
        {#each adding.status.result.summaries as summary (summary)}<LoadSummary {summary} />{/each}
      {/if}
    </section>
  {/if}
  {#if admin || data.catalogues.length > 0}<Catalogues
      catalogues={data.catalogues}
      editable={admin}
    />{/if}
  {#if admin}
    <section class="panel stack">
      <h2>{t('Backup', '备份')}</h2>
      <p class="muted">
        {t(
          'One file with both vocabularies and the whole history. It is restored on the page of all workspaces, which also has the automatic backups.',
          '一个文件，包含两部词表和全部历史。可在工作区列表页恢复，自动备份也在那里。'
        )}
      </p>
      <div>
        <button
          disabled={backup.running}
          onclick={() => backup.download(inWorkspace('desk/backup'))}
        >
          {t('Download a backup', '下载备份')}
        </button>
      </div>
      <TaskProgress task={backup} />
    </section>
  {/if}
  <section class="panel stack">
    <h2>{t('Services', '服务')}</h2>
    <p>
      {t('For OpenRefine: ', 'OpenRefine 核对服务：')}<code>
        {page.url.origin}{inWorkspace('reconcile')}
      </code>
    </p>
    {#if data.actor.account}
      <div class="row">
        <p>
          {data.published
            ? t(
                'Published: anyone who reaches this server can read the mappings.',
                '已公开：能访问此服务器的人都可读取映射。'
              )
            : t('Not published: programs need a token.', '未公开：程序访问需要令牌。')}
        </p>
        {#if admin}<button onclick={() => publish(!data.published)}>
            {data.published ? t('Withdraw', '取消公开') : t('Publish', '公开')}
          </button>{/if}
      </div>
      {#if failure}<Failure message={failure} />{/if}
    {/if}
  </section>
</div>
