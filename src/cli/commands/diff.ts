import type { Command } from 'commander';
import { displayName } from '../../lib/core/concept.js';
import { directionFinder } from '../../lib/core/pairing.js';
import type { Language } from '../../lib/core/phrase.js';
import { readMappings, type LoadedMappings } from '../../lib/formats/index.js';
import { nameInIri } from '../../lib/formats/iri.js';
import { decoded } from '../../lib/formats/mappings/ascii.js';
import { emptySummary } from '../../lib/formats/summary.js';
import {
  compareSets,
  REPORT_FORMATS,
  reportFormatOf,
  writeComparison,
  type Comparison
} from '../../lib/report/index.js';
import type { Naming } from '../../lib/report/comparison.js';
import { likelySides } from '../../lib/report/likely-sides.js';
import { compareWith, standingSet } from '../../lib/server/workspace/compare.js';
import {
  inputFile,
  languageOption,
  tellSummaries,
  withReadingOptions,
  type ReadingOptions
} from '../options.js';
import { chooseFormat, deliver, type OutputOptions } from '../output.js';
import { sidesOf } from '../sides.js';
import { example, t } from '../terminal.js';
import { inWorkspace, isWorkspace } from '../workspace.js';

interface Options extends ReadingOptions, OutputOptions {
  language: Language;
  source?: string;
  target?: string;
}

async function compareFiles(paths: string[], options: Options): Promise<Comparison> {
  const { source, target } = await sidesOf(options);
  const files: LoadedMappings[] = [];
  for (const path of paths)
    files.push(await readMappings(path, { ...inputFile(path, options), source, target }));
  await tellSummaries(
    files.map(({ summary }) => summary),
    options
  );
  // An export in ASCII names the same concepts.
  const plain = (iri: string): string =>
    source?.concepts.has(iri) || target?.concepts.has(iri) ? iri : decoded(iri);
  const [before, after] = files.map(({ statements }, at) => ({
    name: paths[at],
    statements: statements.map((one) => ({
      ...one,
      subject: plain(one.subject),
      object: plain(one.object)
    }))
  }));
  const directionOf = source && target && directionFinder({ source, target });
  const sides: Omit<Naming, 'nameOf'> = directionOf
    ? {
        titles: { source: source.title, target: target.title },
        isBackward: (subject, object) =>
          directionOf(subject, object) && directionOf(subject, object) === 'backward'
      }
    : likelySides([...before.statements, ...after.statements]);
  return compareSets([before, after], {
    ...sides,
    nameOf(iri) {
      const concept = source?.concepts.get(iri) ?? target?.concepts.get(iri);
      return concept
        ? displayName(concept, options.language)
        : (files[1].labels?.get(iri) ?? files[0].labels?.get(iri) ?? nameInIri(iri));
    }
  });
}

const setOfWorkspace = (path: string): Promise<LoadedMappings> =>
  inWorkspace(path, (workspace) =>
    workspace.read((state) => {
      const { name, statements } = standingSet(state, workspace.path);
      const ends = new Set(statements.flatMap(({ subject, object }) => [subject, object]));
      const labels = new Map(Array.from(ends, (iri) => [iri, state.alignment.nameOf(iri)]));
      return { statements, labels, summary: emptySummary(name) };
    })
  );

async function compare(before: string, after: string, options: Options): Promise<Comparison> {
  const [wasWorkspace, nowWorkspace] = [await isWorkspace(before), await isWorkspace(after)];
  if (!wasWorkspace && !nowWorkspace) return compareFiles([before, after], options);
  const within = (own: string, other: Parameters<typeof compareWith>[1], earlier: boolean) =>
    inWorkspace(own, (workspace) => compareWith(workspace, other, { ...options, earlier }));
  if (wasWorkspace && nowWorkspace) {
    // Only the one that has moved on knows the IRIs of both.
    const { comparison } = await within(after, await setOfWorkspace(before), false);
    if (comparison.added.length === 0 || comparison.removed.length === 0) return comparison;
    const other = (await within(before, await setOfWorkspace(after), true)).comparison;
    return other.added.length < comparison.added.length ? other : comparison;
  }
  const [own, path] = nowWorkspace ? [after, before] : [before, after];
  const { comparison, summary } = await within(own, inputFile(path, options), wasWorkspace);
  await tellSummaries([summary], options);
  return comparison;
}

export function diffCommand(program: Command): void {
  withReadingOptions(program.command('diff'))
    .description(
      t(
        'compare two mapping sets: added, removed and retyped pairs, and agreement',
        '对比两个映射集：新增、删除、改变关系的映射，以及一致程度'
      )
    )
    .argument('<before>', t('a mapping file or a workspace', '映射文件或工作区'))
    .argument('<after>', t('another', '另一个映射文件或工作区'))
    .option(
      '-o, --output <file>',
      t('where to write (default: standard output)', '写到哪个文件（默认：标准输出）')
    )
    .option(
      '--format <format>',
      t(
        'text, json, html or xlsx (default: by the extension of -o)',
        'text、json、html 或 xlsx（默认：按 -o 的扩展名）'
      )
    )
    .option(
      '--source <file>',
      t(
        'for two files: the source vocabulary, to look up names',
        '对比两个文件时：源词表，用于查找名称'
      )
    )
    .option('--target <file>', t('the same for the target', '同上，用于目标词表'))
    .addOption(languageOption())
    .addHelpText(
      'after',
      example(
        'diff release-1.sssom.tsv cct.sqlite -o changes.html',
        'diff mine.sssom.tsv theirs.sssom.tsv'
      )
    )
    .action(async (before: string, after: string, options: Options) => {
      const format = chooseFormat(options, REPORT_FORMATS, reportFormatOf);
      const comparison = await compare(before, after, options);
      await deliver(await writeComparison(comparison, format, options.language), options.output);
    });
}
