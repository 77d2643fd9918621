import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import { refusal } from '../../lib/core/errors.js';
import type { Language } from '../../lib/core/phrase.js';
import { SIDES } from '../../lib/core/vocabulary.js';
import { readVocabulary } from '../../lib/formats/index.js';
import { checkAlone, checkVocabulary, Cures, Findings } from '../../lib/reconcile/index.js';
import {
  buildReport,
  hasErrors,
  REPORT_FORMATS,
  reportFormatOf,
  writeReport,
  type Report
} from '../../lib/report/index.js';
import { countCatalogues } from '../../lib/formats/catalogue/index.js';
import { catalogueOf } from '../../lib/server/workspace/catalogues.js';
import { loadSides, type Inputs } from '../../lib/formats/load-sides.js';
import { findOutliers } from '../../lib/proposing/outliers.js';
import { compareWith } from '../../lib/server/workspace/compare.js';
import { workspaceReport } from '../../lib/server/workspace/exports.js';
import {
  catalogueColumnsOption,
  catalogueFiles,
  catalogueOption,
  inputFile,
  inputsOf,
  languageOption,
  sideFile,
  tellSummaries,
  withReadingOptions,
  type ReadingOptions
} from '../options.js';
import { chooseFormat, deliver, type OutputOptions } from '../output.js';
import { example, showProgress, t } from '../terminal.js';
import { inWorkspace, isWorkspace } from '../workspace.js';

interface Options extends ReadingOptions, OutputOptions {
  language: Language;
  outliers?: boolean;
  from?: string;
  to?: string;
  since?: string;
}

async function checkFiles(inputs: Inputs, options: Options): Promise<Report> {
  const { alignment, graphs, summaries } = await loadSides(inputs, showProgress);
  const catalogues = await countCatalogues(catalogueFiles(options), alignment, showProgress);
  await tellSummaries([...summaries, ...catalogues.summaries], options);
  const findings = new Findings(alignment, {
    vocabulary: SIDES.flatMap((side) => checkVocabulary(graphs[side], alignment[side], side)),
    outliers:
      (options.outliers ?? catalogues.counts)
        ? findOutliers(alignment, showProgress, catalogues.counts)
        : []
  });
  return buildReport(findings, { cures: new Cures(alignment) });
}

async function checkOne(path: string, options: Options): Promise<Report> {
  if (await isWorkspace(path)) {
    return inWorkspace(path, async (workspace) => {
      const compared = options.since
        ? await compareWith(workspace, inputFile(options.since, options), options)
        : undefined;
      await tellSummaries(compared ? [compared.summary] : [], options);
      const catalogue = options.outliers ? workspace.read(catalogueOf) : undefined;
      const report = workspaceReport(workspace, {
        ...options,
        findOutliers: options.outliers
          ? (alignment) => findOutliers(alignment, showProgress, catalogue)
          : undefined
      });
      return { ...report, comparison: compared?.comparison };
    });
  }
  const file = sideFile('source', path, {
    ...options,
    sourceColumns: options.columns ?? options.sourceColumns
  });
  const read = await readVocabulary(path, { ...file, onProgress: showProgress });
  await tellSummaries([read.summary], options);
  return buildReport(checkAlone(read.graph, read.vocabulary, read.statements));
}

const dayOption = (flags: string, description: string): Option =>
  new Option(flags, description + t(', as 2026-03-31', '，如 2026-03-31')).argParser((day) => {
    if (z.iso.date().safeParse(day).success) return day;
    throw new InvalidArgumentError(
      t('Give a day as 2026-03-31.', '日期请写成 2026-03-31 的形式。')
    );
  });

export function checkCommand(program: Command): void {
  withReadingOptions(program.command('check'))
    .description(
      t(
        'report what disagrees in a workspace, in two vocabularies, or in one alone',
        '核对一个工作区、两部词表或单独一部词表，报告其中的问题'
      )
    )
    .argument('<source>', t('a workspace or a vocabulary', '工作区或词表'))
    .argument('[target]', t('the other vocabulary', '另一部词表'))
    .argument('[mappings...]', t('mapping files', '映射文件'))
    .option(
      '-o, --output <file>',
      t(
        'where to write the report (default: standard output)',
        '报告写到哪个文件（默认：标准输出）'
      )
    )
    .option(
      '--format <format>',
      t(
        'text, json, html or xlsx (default: by the extension of -o)',
        'text、json、html 或 xlsx（默认：按 -o 的扩展名）'
      )
    )
    .option(
      '--outliers',
      t('also run the matcher, to find very unlikely mappings', '同时运行匹配程序，查找可疑的映射')
    )
    .addOption(catalogueOption())
    .addOption(catalogueColumnsOption())
    .addOption(
      dayOption(
        '--from <day>',
        t("the first day of a workspace's changes to list", '列出工作区更改记录的起始日')
      )
    )
    .addOption(dayOption('--to <day>', t('the last day', '截止日')))
    .option(
      '--since <file>',
      t('also compare a workspace with this earlier export', '同时把工作区与这份早先的导出文件对比')
    )
    .addOption(languageOption())
    .addHelpText(
      'after',
      example('check CCT_CT.rdf CCT_CLC.rdf -o report.html', 'check cct.sqlite --format json')
    )
    .addHelpText(
      'after',
      t(
        '\nThe exit code is 1 when an error is found that nobody has waived.',
        '\n发现未被忽略的错误时，退出码为 1。'
      )
    )
    .action(
      async (source: string, target: string | undefined, mappings: string[], options: Options) => {
        const format = chooseFormat(options, REPORT_FORMATS, reportFormatOf);
        if (options.since && (target !== undefined || !(await isWorkspace(source))))
          throw refusal(
            '--since needs a workspace. To compare two files, use diff.',
            '--since 只用于工作区。比较两个文件请用 diff。'
          );
        if (options.catalogue && target === undefined)
          throw refusal(
            '--catalogue needs two vocabularies. To add a catalogue to a workspace, use the command catalogue.',
            '--catalogue 须与两部词表同用。要为工作区添加书目，请用 catalogue 命令。'
          );
        const report = await (target === undefined
          ? checkOne(source, options)
          : checkFiles(inputsOf(source, target, mappings, options), options));
        await deliver(await writeReport(report, format, options.language), options.output);
        if (hasErrors(report)) process.exitCode = 1;
      }
    );
}
