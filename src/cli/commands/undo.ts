import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import { undo } from '../../lib/server/workspace/commands.js';
import { learn } from '../../lib/server/workspace/learning.js';
import { authorOption } from '../options.js';
import { example, numberFrom, say } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

export function undoCommand(program: Command): void {
  program
    .command('undo')
    .description('undo the last action that still stands, or an earlier one')
    .argument('<workspace>', 'the workspace')
    .option(
      '--action <number>',
      'its number in the history; the number of an undo redoes',
      numberFrom(1, Number.MAX_SAFE_INTEGER)
    )
    .addOption(authorOption())
    .addHelpText('after', example('undo cct.sqlite', 'undo cct.sqlite --action 12'))
    .action((path: string, options: { action?: number; author: string }) =>
      inWorkspace(path, (workspace) => {
        const { message, kept } = undo(workspace, options.author, { id: options.action });
        say(message);
        workspace.read(({ alignment }) => {
          for (const { source, target } of kept) {
            const line = `  ${alignment.nameOf(source)} ↔ ${alignment.nameOf(target, 'zh', 'target')}`;
            say(phrase(line, line));
          }
        });
        learn(workspace);
      })
    );
}
