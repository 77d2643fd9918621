import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import { undo } from '../../lib/server/workspace/commands.js';
import { learn } from '../../lib/server/workspace/learning.js';
import { authorOption } from '../options.js';
import { example, numberFrom, say, t } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

export function undoCommand(program: Command): void {
  program
    .command('undo')
    .description(
      t(
        'undo the last action that still stands, or an earlier one',
        '撤销最近一次操作，或更早的某次操作'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .option(
      '--action <number>',
      t(
        'its number in the history; the number of an undo redoes',
        '操作在历史中的编号；给出某次撤销的编号即为重做'
      ),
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
