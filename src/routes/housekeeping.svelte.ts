import type { Backup } from '$lib/server/backups.js';
import { ask } from '$lib/ui/asking.svelte.js';
import { refresh } from '$lib/ui/refresh.js';
import { erase, messageOf, post } from '$lib/ui/requests.js';
import { Task } from '$lib/ui/task.svelte.js';
import { t, when } from '$lib/ui/words.js';

const addressOf = (workspace: string): string => `/api/workspaces/${encodeURIComponent(workspace)}`;

const askName = (title: string, value: string, confirm: string, lines?: string[]) =>
  ask({ title, lines, field: t('Name', '名称'), value, required: true, confirm });

/** Renames, copies, restores and deletes workspaces, each after a question. */
export class Housekeeping {
  readonly task = new Task();
  done = $state<string>();

  constructor(private readonly names: () => string[]) {}

  async rename(workspace: string): Promise<void> {
    const name = await askName(
      t(`Rename ${workspace}`, `重命名 ${workspace}`),
      workspace,
      t('Rename', '重命名'),
      [
        t(
          'Its address changes too, for colleagues and for programs.',
          '其网址也会改变，同事和程序须改用新网址。'
        )
      ]
    );
    if (name && name !== workspace)
      await this.run(
        post(addressOf(workspace), { name }),
        t(`${workspace} is now ${name}.`, `${workspace} 已改名为 ${name}。`)
      );
  }

  async copy(from: string): Promise<void> {
    const name = await askName(
      t(`Copy ${from}`, `复制 ${from}`),
      this.freeName(from),
      t('Copy', '复制')
    );
    if (name)
      await this.run(
        this.task.start('/api/copies', { name, of: 'workspace', from }),
        t(`${name} is ready.`, `已建立 ${name}。`)
      );
  }

  async restore(of: 'backup' | 'upload', from: string, workspace: string): Promise<void> {
    const name = await askName(
      t('Restore a backup', '恢复备份'),
      this.freeName(workspace),
      t('Restore', '恢复'),
      [
        t(
          'It becomes a workspace of its own. Nothing is overwritten.',
          '备份将恢复为一个独立的工作区，不会覆盖现有内容。'
        )
      ]
    );
    if (name)
      await this.run(
        this.task.start('/api/copies', { name, of, from }),
        t(`${name} is ready.`, `已建立 ${name}。`)
      );
  }

  async delete(name: string): Promise<void> {
    const answer = await ask({
      title: t(`Delete ${name}?`, `删除 ${name}？`),
      lines: [
        t('It goes among the backups, where you can restore it.', '删除后它会移入备份，仍可恢复。')
      ],
      confirm: t('Delete', '删除')
    });
    if (answer !== undefined)
      await this.run(
        erase(addressOf(name)),
        t(`${name} is now among the backups.`, `${name} 已移入备份。`)
      );
  }

  async destroy({ file, workspace, date }: Backup): Promise<void> {
    const answer = await ask({
      title: t('Delete this backup for good?', '彻底删除此备份？'),
      lines: [`${workspace} · ${when(date)}`, t('This cannot be undone.', '此操作无法撤销。')],
      confirm: t('Delete for good', '彻底删除'),
      grave: true
    });
    if (answer !== undefined)
      await this.run(
        erase(`/api/backups/${encodeURIComponent(file)}`),
        t('The backup is deleted.', '备份已删除。')
      );
  }

  private freeName(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.names().includes(name); number++) name = `${wanted}-${number}`;
    return name;
  }

  private async run(work: Promise<unknown>, done: string): Promise<void> {
    const { task } = this;
    this.done = undefined;
    task.forget();
    await work.catch((failure) => (task.failure = messageOf(failure)));
    await refresh();
    if (!task.failure && task.status?.state !== 'cancelled') this.done = done;
  }
}
