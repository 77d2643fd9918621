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
import { example, say, showProgress, t } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

interface Options extends ReadingOptions {
  side: Side;
  dryRun?: boolean;
  author: string;
}

export function upgradeCommand(program: Command): void {
  withVocabularyOptions(withFileOptions(program.command('upgrade'), t('a table', '表格')))
    .description(
      t(
        'replace one side by a new edition, carrying the mappings over',
        '把一部词表换成新版本，并沿用已有的映射'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .argument('<file>', t('the new edition', '新版本文件'))
    .addOption(sideOption(t('the side to replace', '要替换哪部词表')).makeOptionMandatory())
    .option(
      '--dry-run',
      t('say what would change, and change nothing', '只说明会有哪些改动，不实际改动')
    )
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
