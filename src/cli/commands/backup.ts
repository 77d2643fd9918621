import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import { workspaceArgument } from '../../lib/server/folder.js';
import { backUp } from '../../lib/server/workspace/backup.js';
import { example, say, t } from '../terminal.js';

export function backupCommand(program: Command): void {
  program
    .command('backup')
    .description(t('copy a workspace, also while it is in use', '备份工作区，使用中也可以备份'))
    .argument('<workspace>', t('the workspace', '工作区'))
    .requiredOption(
      '-o, --output <file>',
      t('the copy, which must not exist yet', '备份文件，不能是已有的文件')
    )
    .addHelpText('after', example('backup cct.sqlite -o backups/cct-monday.sqlite'))
    .action((path: string, { output }: { output: string }) => {
      backUp(workspaceArgument(path), output);
      say(phrase(`Copied to ${output}.`, `已备份到 ${output}。`));
    });
}
