import type { Command } from 'commander';
import { figure, phrase } from '../../lib/core/phrase.js';
import { workspaceArgument } from '../../lib/server/folder.js';
import { createWorkspace } from '../../lib/server/workspace/create.js';
import {
  authorOption,
  inputsOf,
  tellSummaries,
  withReadingOptions,
  type ReadingOptions
} from '../options.js';
import { example, say, showProgress, t } from '../terminal.js';

export function importCommand(program: Command): void {
  withReadingOptions(program.command('import'))
    .description(
      t(
        'make a workspace from two vocabularies and any mapping files',
        '用两部词表和若干映射文件新建工作区'
      )
    )
    .argument('<workspace>', t('the new workspace, NAME.sqlite', '新工作区，形如 名称.sqlite'))
    .argument('<source>', t('the source vocabulary, such as the thesaurus', '源词表，如主题词表'))
    .argument(
      '<target>',
      t('the target vocabulary, such as the classification', '目标词表，如分类法')
    )
    .argument('[mappings...]', t('mapping files', '映射文件'))
    .addOption(authorOption())
    .addHelpText(
      'after',
      example('import workspaces/cct.sqlite CCT_CT.rdf CCT_CLC.rdf known.sssom.tsv')
    )
    .action(
      async (
        workspace: string,
        source: string,
        target: string,
        mappings: string[],
        options: ReadingOptions & { author: string }
      ) => {
        const path = workspaceArgument(workspace);
        const inputs = inputsOf(source, target, mappings, options);
        const { pairs, summaries } = await createWorkspace(path, inputs, options.author, {
          onProgress: showProgress
        });
        await tellSummaries(summaries, options);
        say(
          phrase(
            `Created ${path}. Pairs: ${figure(pairs)}.`,
            `已创建 ${path}，共 ${figure(pairs)} 对映射。`
          )
        );
      }
    );
}
