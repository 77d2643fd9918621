import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import { workspaceArgument } from '../../lib/server/folder.js';
import { backUp } from '../../lib/server/workspace/backup.js';
import { example, say } from '../terminal.js';

export function backupCommand(program: Command): void {
  program
    .command('backup')
    .description('copy a workspace, also while it is in use')
    .argument('<workspace>', 'the workspace')
    .requiredOption('-o, --output <file>', 'the copy, which must not exist yet')
    .addHelpText('after', example('backup cct.sqlite -o backups/cct-monday.sqlite'))
    .action((path: string, { output }: { output: string }) => {
      backUp(workspaceArgument(path), output);
      say(phrase(`Copied to ${output}.`, `已备份到 ${output}。`));
    });
}
