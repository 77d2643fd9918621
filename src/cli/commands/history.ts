import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import { example, numberFrom, say, t } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

export function historyCommand(program: Command): void {
  program
    .command('history')
    .description(t('list the latest actions, newest first', '列出最近的操作，由近及远'))
    .argument('<workspace>', t('the workspace', '工作区'))
    .option('--last <n>', t('how many', '列出多少条'), numberFrom(1, 1e9), 20)
    .addHelpText('after', example('history cct.sqlite --last 100'))
    .action((path: string, options: { last: number }) =>
      inWorkspace(path, (workspace) => {
        const actions = workspace.read(({ history }) => history.actions(options.last));
        for (const { id, date, author, description, automatic, undoneBy } of actions) {
          const line = (text: string, marks: [string, string]): string =>
            [id, date, author, text, automatic && marks[0], undoneBy && marks[1]]
              .filter(Boolean)
              .join('\t');
          say(
            phrase(
              line(description.en, ['automatic', 'undone']),
              line(description.zh, ['自动', '已撤销'])
            )
          );
        }
      })
    );
}
