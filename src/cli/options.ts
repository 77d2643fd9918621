import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { LANGUAGES } from '../lib/core/phrase.js';
import { RELATIONS } from '../lib/core/relations.js';
import { SIDES, type Side } from '../lib/core/vocabulary.js';
import { PARENT_RULE_NAMES, type Choices, type ParentRule } from '../lib/formats/choices.js';
import {
  summaryLines,
  unusedSheets,
  writeAtomically,
  writeSheets,
  type LoadSummary
} from '../lib/formats/index.js';
import type { InputFile, Inputs } from '../lib/formats/load-sides.js';
import { loginName } from '../lib/server/login-name.js';
import { language, t, tell } from './terminal.js';

export const authorOption = (): Option =>
  new Option('--author <name>', t('the name to record in the history', '记入历史的姓名')).default(
    loginName(),
    t('your login', '您的登录名')
  );

export const sideOption = (description: string): Option =>
  new Option('--side <side>', description).choices(SIDES);

export const languageOption = (): Option =>
  new Option('--language <language>', t('the language to write in', '输出所用的语言'))
    .choices(LANGUAGES)
    .default(language, t('by locale', '随系统语言'));

export interface ReadingOptions extends Choices {
  sourceColumns?: string;
  targetColumns?: string;
  sourceBase?: string;
  targetBase?: string;
  sourceParents?: ParentRule;
  targetParents?: ParentRule;
  sourceParts?: string[];
  targetParts?: string[];
  parts?: string[];
  catalogue?: string[];
  catalogueColumns?: string;
  allUnused?: boolean;
  unused?: string;
}

const PARENTS = t(
  'how parents are found: as stated, by class numbers, by row order, or not at all',
  '如何确定上位概念：按文件所写、按类号、按行序，或不设上位'
);

const parentsOption = (flag: string, description: string): Option =>
  new Option(`--${flag} <rule>`, description).choices(PARENT_RULE_NAMES);

// Checked before any work: the workbook is written last, and must not replace a file being read.
function workbookName(path: string): string {
  if (!/\.xlsx$/i.test(path))
    throw new InvalidArgumentError(
      t(
        'Give a name that ends in .xlsx, where codes keep their zeros.',
        '文件名请以 .xlsx 结尾，这样代码开头的 0 不会丢失。'
      )
    );
  if (existsSync(path))
    throw new InvalidArgumentError(
      t('That file exists. Give a new name.', '该文件已存在，请换一个名称。')
    );
  if (!existsSync(dirname(path)))
    throw new InvalidArgumentError(t('There is no such folder.', '没有这个文件夹。'));
  return path;
}

/** The options of a command that reads any file. */
export const withInputOptions = (command: Command): Command =>
  command
    .option(
      '--encoding <name>',
      t(
        'the encoding of files that do not declare one, such as big5',
        '文件未注明编码时所用的编码，如 big5'
      )
    )
    .option(
      '--all-unused',
      t(
        'list every row that was not used, not just the first ten',
        '列出全部未采用的行，而不只是前十行'
      )
    )
    .option(
      '--unused <file>',
      t('write the unused rows and their reasons to a workbook', '把未采用的行及其原因写入工作簿'),
      workbookName
    );

/** The options of a command that reads one kind of file with concepts or mappings. */
export const withFileOptions = (command: Command, table: string): Command =>
  withInputOptions(command)
    .option(
      '--columns <kinds>',
      t(
        `what each column of ${table} holds, such as id,label,,broader; or a MARC field, as 686=classNumber`,
        `${table}的各列是什么，如 id,label,,broader；或 MARC 字段是什么，如 686=classNumber`
      )
    )
    .addOption(
      new Option(
        '--bare-relation <relation>',
        t(
          'what a class number or row without a relation means',
          '没有写明关系的分类号或行按哪种关系处理'
        )
      ).choices(RELATIONS)
    );

/** The options that settle which way a mapping table runs. */
export const withDirectionOptions = (command: Command): Command =>
  command
    .option(
      '--turn',
      t(
        "read a mapping table's relations from its second end to its first",
        '映射表中的关系按从第二端到第一端的方向读'
      )
    )
    .addOption(
      new Option(
        '--from-side <side>',
        t("the vocabulary that a mapping table's first end is in", '映射表的第一端属于哪部词表')
      ).choices(SIDES)
    );

/** The options of a command that reads one vocabulary. */
export const withVocabularyOptions = (command: Command): Command =>
  command
    .option(
      '--base <iri>',
      t("the IRI under which a table's concepts get theirs", '为表格中的概念生成 IRI 时所用的前缀')
    )
    .addOption(parentsOption('parents', PARENTS))
    .option('--parts <files...>', t('further files of the same vocabulary', '同一词表的其他文件'));

/** The options of a command that reads two vocabularies and mapping files. */
export const withReadingOptions = (
  command: Command,
  table = t('a mapping table', '映射表')
): Command =>
  withDirectionOptions(withFileOptions(command, table))
    .option(
      '--source-columns <kinds>',
      t('the same as --columns, for the source vocabulary', '同 --columns，用于源词表')
    )
    .option(
      '--target-columns <kinds>',
      t('the same as --columns, for the target vocabulary', '同 --columns，用于目标词表')
    )
    .option(
      '--source-base <iri>',
      t(
        "the IRI under which a source table's concepts get theirs",
        '为源词表表格中的概念生成 IRI 时所用的前缀'
      )
    )
    .option('--target-base <iri>', t('the same for a target table', '同上，用于目标词表的表格'))
    .addOption(
      parentsOption('source-parents', t('in a source table, ', '源词表的表格中，') + PARENTS)
    )
    .addOption(
      parentsOption('target-parents', t('the same for a target table', '同上，用于目标词表的表格'))
    )
    .option(
      '--source-parts <files...>',
      t('further files of the source, such as auxiliary tables', '源词表的其他文件，如复分表')
    )
    .option('--target-parts <files...>', t('the same for the target', '同上，用于目标词表'));

export const catalogueOption = (): Option =>
  new Option(
    '--catalogue <file>',
    t(
      'bibliographic records as further evidence: MARC, or a table of subjects and class numbers; may be repeated',
      '作为补充依据的书目记录：MARC，或含主题词和分类号的表格；可多次给出'
    )
  ).argParser((file, files: string[] = []) => [...files, file]);

export const catalogueColumnsOption = (): Option =>
  new Option(
    '--catalogue-columns <kinds>',
    t('the same as --columns, for a catalogue', '同 --columns，用于书目')
  );

export const catalogueFiles = ({
  catalogue = [],
  catalogueColumns,
  encoding
}: ReadingOptions): InputFile[] =>
  [...new Set(catalogue)].map((path) => ({
    path,
    columns: catalogueColumns,
    encoding,
    flagsFor: 'catalogue'
  }));

export interface PublishingOptions {
  ascii?: boolean;
  onlyFrom?: Side;
}

/** The options that make a mapping set easier for other tools. */
export const withPublishingOptions = (command: Command): Command =>
  command
    .option(
      '--ascii',
      t(
        'percent-encode what is not ASCII in the IRIs of a mapping set',
        '把映射集 IRI 中的非 ASCII 字符写成百分号编码'
      )
    )
    .addOption(
      new Option(
        '--only-from <side>',
        t('write a mapping set in one direction, from that side', '映射集只写从该词表出发的方向')
      ).choices(SIDES)
    );

export function inputFile(path: string, options: ReadingOptions): InputFile {
  const { columns, encoding, base, parents, turn, fromSide, bareRelation } = options;
  // A pattern such as *.csv takes in the first file too.
  const parts = [...new Set(options.parts?.map((part) => resolve(part)))]
    .filter((part) => part !== resolve(path))
    .map((part) => ({ path: relative('', part) }));
  return { path, columns, encoding, base, parents, turn, fromSide, bareRelation, parts };
}

export const sideFile = (side: Side, path: string, options: ReadingOptions): InputFile => ({
  ...inputFile(path, {
    ...options,
    columns: options[`${side}Columns`],
    base: options[`${side}Base`],
    parents: options[`${side}Parents`],
    parts: options[`${side}Parts`]
  }),
  flagsFor: side
});

export const inputsOf = (
  source: string,
  target: string,
  mappings: string[],
  options: ReadingOptions
): Inputs => ({
  source: sideFile('source', source, options),
  target: sideFile('target', target, options),
  mappings: mappings.map((path) => inputFile(path, options))
});

export async function tellSummaries(
  summaries: LoadSummary[],
  { allUnused, unused }: ReadingOptions
): Promise<void> {
  for (const summary of summaries)
    summaryLines(summary, allUnused ? Infinity : undefined).forEach(tell);
  if (unused) await writeAtomically(unused, [await writeSheets(unusedSheets(summaries, language))]);
}
