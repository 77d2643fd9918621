import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import type { Side } from '../../lib/core/vocabulary.js';
import { upgrade } from '../../lib/server/workspace/upgrade.js';
import {
  authorOption,
  inputFile,
  sideOption,
  tellSummaries,
  withFileOptions,
  withVocabularyOptions,
  type ReadingOptions
} from '../options.js';
import { example, say, showProgress } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

interface Options extends ReadingOptions {
  side: Side;
  dryRun?: boolean;
  author: string;
}

export function upgradeCommand(program: Command): void {
  withVocabularyOptions(withFileOptions(program.command('upgrade'), 'a table'))
    .description('replace one side by a new edition, carrying the mappings over')
    .argument('<workspace>', 'the workspace')
    .argument('<file>', 'the new edition')
    .addOption(sideOption('the side to replace').makeOptionMandatory())
    .option('--dry-run', 'say what would change, and change nothing')
    .addOption(authorOption())
    .addHelpText('after', example('upgrade cct.sqlite --side target clc-5.ttl --dry-run'))
    .action((path: string, edition: string, options: Options) =>
      inWorkspace(path, async (workspace) => {
        const { side, dryRun, author } = options;
        const file = inputFile(edition, options);
        const result = await upgrade(
          workspace,
          author,
          { side, file, dryRun },
          { onProgress: showProgress }
        );
        await tellSummaries([result.summary], options);
        result.account.forEach(say);
        say(result.action?.description ?? phrase('Nothing was changed.', '未作任何更改。'));
      })
    );
}
