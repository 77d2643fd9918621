<script lang="ts">
  import { figure } from '$lib/core/phrase.js';
  import type { RevisedRow, Revision } from '$lib/server/workspace/revise.js';
  import { inWorkspace } from '$lib/ui/address.js';
  import Badge from '$lib/ui/Badge.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { refresh } from '$lib/ui/refresh.js';
  import { savedNotice, saving } from '$lib/ui/saving.svelte.js';
  import { Task } from '$lib/ui/task.svelte.js';
  import TaskProgress from '$lib/ui/TaskProgress.svelte';
  import UploadButton from '$lib/ui/UploadButton.svelte';
  import { say, t } from '$lib/ui/words.js';

  const AT_A_TIME = 200;
  let { authors }: { authors: string[] } = $props();
  const [comparing, applying] = [new Task<Revision>(), new Task<Revision>()];
  let shown = $state.raw<{ file: { upload: string; name: string }; revision: Revision }>();
  let author = $state('');
  let limit = $state(AT_A_TIME);
  const id = $props.id();

  const outcomes = $derived({
    held: { tone: 'warning', text: t('Changed here meanwhile', '导出后已被改过') },
    unusable: { tone: 'error', text: t('Unusable', '无法使用') },
    applied: { tone: 'good', text: t('Will be applied', '将采用') }
  } as const);
  const isApplied = ({ outcome }: RevisedRow) => Number(outcome === 'applied');
  const rows = $derived(shown?.revision.rows.toSorted((a, b) => isApplied(a) - isApplied(b)) ?? []);

  async function compare(file: { upload: string; name: string }) {
    // Who is named has no bearing on the differences.
    const request = { file: { upload: file.upload }, author: '…', dryRun: true };
    const revision = await comparing.start(inWorkspace('desk/revision'), request);
    shown = revision && { file, revision };
    limit = AT_A_TIME;
  }

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (!shown || applying.running) return;
    const { file, revision } = shown;
    const request = { file: { upload: file.upload }, author, token: revision.token };
    const { action } = (await applying.start(inWorkspace('desk/revision'), request)) ?? {};
    if (!action) return compare(file);
    [shown, author, saving.notice] = [undefined, '', savedNotice(action)];
    await refresh();
  }
</script>

<section class="panel stack" aria-label={t('A revised table', '修改过的对应表')}>
  <h2>{t('A revised table', '修改过的对应表')}</h2>
  <p class="muted">
    {t(
      'Load the table that a colleague gave back. You see the differences before anything changes.',
      '载入同事改好的对应表。先查看差别，确认后才会更改。'
    )}
  </p>
  <UploadButton
    label={t('Load a table…', '载入对应表…')}
    accept=".xlsx,.xls,.csv,.tsv,.txt"
    disabled={comparing.running}
    onuploaded={(file) => (applying.forget(), compare(file))}
  />
  <TaskProgress task={comparing} />
</section>
{#if shown}
  {@const { account, applied } = shown.revision}
  <Dialog
    title={t(`Differences in ${shown.file.name}`, `${shown.file.name} 中的差别`)}
    wide
    onclose={() => (shown = undefined)}
  >
    <form class="stack" {onsubmit}>
      {#each account as line, i (i)}<p>{say(line)}</p>{/each}
      {#if rows.length > 0}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <div class="rows" tabindex="0" role="group" aria-label={t('Differences', '差别')}>
          <table>
            <thead>
              <tr>
                <th>{t('Row', '行')}</th><th>{t('Here, now', '工作区现状')}</th><th>
                  {t('By the table', '表中的改动')}
                </th><th>{t('Outcome', '处理')}</th>
              </tr>
            </thead>
            <tbody>
              {#each rows.slice(0, limit) as row (row)}
                <tr>
                  <td class="tight muted">{row.line}</td><td>{row.here || '—'}</td><td>
                    {row.there}
                  </td>
                  <td>
                    <Badge {...outcomes[row.outcome]} />{#if row.remark}<small>
                        {say(row.remark)}
                      </small>{/if}
                  </td>
                </tr>
              {/each}
            </tbody>
          </table>
          {#if rows.length > limit}
            <button type="button" class="small" onclick={() => (limit += AT_A_TIME)}>
              {t(
                `↓ ${figure(rows.length - limit)} more`,
                `↓ 后面还有 ${figure(rows.length - limit)} 行`
              )}
            </button>
          {/if}
        </div>
      {/if}
      <TaskProgress task={applying} cancellable={false} />
      <div class="row">
        <label class="row grow">
          {t('Who revised it', '修改人')}
          <input
            type="text"
            list={id}
            required
            maxlength="100"
            pattern=".*\S.*"
            bind:value={author}
            data-first
          />
        </label>
        <datalist {id}>
          {#each authors as name (name)}<option value={name}></option>{/each}
        </datalist>
        <button type="button" onclick={() => (shown = undefined)}>{t('Cancel', '取消')}</button>
        <button class="primary" disabled={applied === 0 || applying.running || comparing.running}>
          {t(
            `Apply ${figure(applied)} as this person’s decisions`,
            `将 ${figure(applied)} 行记为此人的决定`
          )}
        </button>
      </div>
    </form>
  </Dialog>
{/if}

<style>
  .rows {
    max-height: 56vh;
    overflow: auto;
    font-size: 13px;
  }
  small {
    display: block;
  }
</style>
