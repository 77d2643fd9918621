import type { Command } from 'commander';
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
import { loadSides, type Inputs } from '../../lib/formats/load-sides.js';
import { findOutliers } from '../../lib/proposing/outliers.js';
import { compareWith } from '../../lib/server/workspace/compare.js';
import { workspaceReport } from '../../lib/server/workspace/exports.js';
import {
  dayOption,
  inputFile,
  inputsOf,
  languageOption,
  sideFile,
  tellSummaries,
  withReadingOptions,
  type ReadingOptions
} from '../options.js';
import { chooseFormat, deliver, type OutputOptions } from '../output.js';
import { example, showProgress } from '../terminal.js';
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
  await tellSummaries(summaries, options);
  const findings = new Findings(alignment, {
    vocabulary: SIDES.flatMap((side) => checkVocabulary(graphs[side], alignment[side], side)),
    outliers: options.outliers ? findOutliers(alignment, showProgress) : []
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
      const report = workspaceReport(workspace, {
        ...options,
        findOutliers: options.outliers
          ? (alignment) => findOutliers(alignment, showProgress)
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

export function checkCommand(program: Command): void {
  withReadingOptions(program.command('check'))
    .description('report what disagrees in a workspace, in two vocabularies, or in one alone')
    .argument('<source>', 'a workspace or a vocabulary')
    .argument('[target]', 'the other vocabulary')
    .argument('[mappings...]', 'mapping files')
    .option('-o, --output <file>', 'where to write the report (default: standard output)')
    .option('--format <format>', 'text, json, html or xlsx (default: by the extension of -o)')
    .option('--outliers', 'also run the matcher, to find very unlikely mappings')
    .addOption(dayOption('--from <day>', "the first day of a workspace's changes to list"))
    .addOption(dayOption('--to <day>', 'the last day'))
    .option('--since <file>', 'also compare a workspace with this earlier export')
    .addOption(languageOption())
    .addHelpText(
      'after',
      example('check CCT_CT.rdf CCT_CLC.rdf -o report.html', 'check cct.sqlite --format json')
    )
    .addHelpText('after', '\nThe exit code is 1 when an error is found that nobody has waived.')
    .action(
      async (source: string, target: string | undefined, mappings: string[], options: Options) => {
        const format = chooseFormat(options, REPORT_FORMATS, reportFormatOf);
        if (options.since && (target !== undefined || !(await isWorkspace(source))))
          throw refusal(
            '--since needs a workspace. To compare two files, use diff.',
            '--since 只用于工作区。比较两个文件请用 diff。'
          );
        const report = await (target === undefined
          ? checkOne(source, options)
          : checkFiles(inputsOf(source, target, mappings, options), options));
        await deliver(await writeReport(report, format, options.language), options.output);
        if (hasErrors(report)) process.exitCode = 1;
      }
    );
}
