import type { Command } from 'commander';
import { addMappings } from '../../lib/server/workspace/add.js';
import { learn } from '../../lib/server/workspace/learning.js';
import {
  authorOption,
  inputFile,
  tellSummaries,
  withDirectionOptions,
  withFileOptions,
  type ReadingOptions
} from '../options.js';
import { example, say, showProgress, t } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

export function addCommand(program: Command): void {
  withDirectionOptions(withFileOptions(program.command('add'), t('a mapping table', '映射表')))
    .description(
      t(
        'add mapping files to a workspace, as one action; decisions made there stand',
        '把映射文件添加到工作区，记为一次操作；已作的决定不受影响'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .argument('<mappings...>', t('mapping files', '映射文件'))
    .addOption(authorOption())
    .addHelpText('after', example('add cct.sqlite from-a-colleague.xlsx'))
    .action((path: string, mappings: string[], options: ReadingOptions & { author: string }) =>
      inWorkspace(path, async (workspace) => {
        const files = mappings.map((file) => inputFile(file, options));
        const { summaries, message } = await addMappings(
          workspace,
          options.author,
          files,
          showProgress
        );
        await tellSummaries(summaries, options);
        say(message);
        learn(workspace);
      })
    );
}
