import { basename } from 'node:path';
import type { Command } from 'commander';
import { refusal } from '../../lib/core/errors.js';
import { phrase } from '../../lib/core/phrase.js';
import { summaryLines } from '../../lib/formats/index.js';
import { keepHeapSmall } from '../../lib/heap.js';
import { storedCatalogues } from '../../lib/server/store/catalogues.js';
import { addCatalogue, removeCatalogue } from '../../lib/server/workspace/catalogues.js';
import type { Workspace } from '../../lib/server/workspace/workspace.js';
import {
  authorOption,
  inputFile,
  tellSummaries,
  withInputOptions,
  type ReadingOptions
} from '../options.js';
import { example, say, showProgress, t } from '../terminal.js';
import { inWorkspace } from '../workspace.js';

interface Options extends ReadingOptions {
  remove?: string;
  author: string;
}

const cataloguesIn = (workspace: Workspace) => workspace.read(({ sql }) => storedCatalogues(sql));

async function run(workspace: Workspace, files: string[], options: Options): Promise<void> {
  const { remove, author } = options;
  if (remove !== undefined) {
    const found = cataloguesIn(workspace).find(({ summary }) => summary.file === basename(remove));
    if (!found)
      throw refusal(`The workspace has no catalogue ${remove}.`, `工作区中没有书目 ${remove}。`);
    removeCatalogue(workspace, found.id);
    say(phrase(`The counts of ${remove} are removed.`, `已移除 ${remove} 的统计。`));
  }
  keepHeapSmall();
  const summaries = [];
  for (const file of files) {
    const added = await addCatalogue(workspace, author, inputFile(file, options), {
      onProgress: showProgress
    });
    summaries.push(added.summary);
    say(added.message);
  }
  await tellSummaries(summaries, options);
  if (files.length > 0 || remove !== undefined) return;
  const lines = cataloguesIn(workspace).map(({ summary }) => summaryLines(summary)[0]);
  (lines.length > 0
    ? lines
    : [phrase('The workspace has no catalogue.', '工作区中没有书目。')]
  ).forEach(say);
}

export function catalogueCommand(program: Command): void {
  withInputOptions(program.command('catalogue'))
    .description(
      t(
        "count a library's bibliographic records as evidence for a workspace, or list those counted",
        '统计图书馆的书目记录，用作工作区的依据；或列出已统计的书目'
      )
    )
    .argument('<workspace>', t('the workspace', '工作区'))
    .argument(
      '[files...]',
      t('MARC, or tables of subjects and class numbers', 'MARC，或含主题词和分类号的表格')
    )
    .option(
      '--columns <kinds>',
      t(
        "a table's columns, as Keywords=label,Shelf=classNumber; or a MARC field, as 696=subject",
        '表格的各列是什么，如 关键词=label,分类号=classNumber；或 MARC 字段是什么，如 696=subject'
      )
    )
    .option(
      '--remove <name>',
      t('remove the counts of the file with this name', '移除该文件的统计')
    )
    .addOption(authorOption())
    .addHelpText('after', example('catalogue cct.sqlite books.iso'))
    .action((path: string, files: string[], options: Options) =>
      inWorkspace(path, (workspace) => run(workspace, files, options))
    );
}
