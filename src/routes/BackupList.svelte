<script lang="ts">
  import type { Backup } from '$lib/server/backups.js';
  import UploadButton from '$lib/ui/UploadButton.svelte';
  import { megabytes, t, when } from '$lib/ui/words.js';
  import type { Housekeeping } from './housekeeping.svelte.js';

  let { backups, keeping }: { backups: Backup[]; keeping: Housekeeping } = $props();
  const disabled = $derived(keeping.task.running);
</script>

<details>
  <summary>
    {t('Backups and deleted workspaces', '备份与已删除的工作区')} ({backups.length})
  </summary>
  <div class="stack">
    <p class="muted">
      {t(
        'A workspace in use is backed up every four hours, and its last five backups are kept. They lie on the same disk: download one under Files to keep elsewhere.',
        '使用中的工作区每四小时自动备份一次，保留最近五份。它们与工作区在同一磁盘上，请另在“文件”页下载备份，存放到别处。'
      )}
    </p>
    {#if backups.length > 0}
      <table>
        <tbody>
          {#each backups as backup (backup.file)}
            {@const { file, workspace, date, kind, bytes } = backup}
            <tr>
              <td><strong>{workspace}</strong></td>
              <td>
                {kind === 'deleted'
                  ? t('Deleted workspace', '已删除的工作区')
                  : t('Automatic backup', '自动备份')}
              </td>
              <td class="muted">{when(date)} · {megabytes(bytes)}</td>
              <td class="tight">
                <button
                  class="small"
                  {disabled}
                  onclick={() => keeping.restore('backup', file, workspace)}
                >
                  {t('Restore…', '恢复…')}
                </button>
                <button class="small" {disabled} onclick={() => keeping.destroy(backup)}>
                  {t('Delete for good…', '彻底删除…')}
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    <UploadButton
      label={t('Restore from a file…', '从备份文件恢复…')}
      accept=".sqlite"
      {disabled}
      onuploaded={({ upload, name }) => keeping.restore('upload', upload, name.replace(/\..*/, ''))}
    />
  </div>
</details>

<style>
  .stack {
    padding-top: 6px;
  }
</style>
