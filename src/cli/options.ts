import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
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
import { language, tell } from './terminal.js';

export const authorOption = (): Option =>
  new Option('--author <name>', 'the name to record in the history').default(
    loginName(),
    'your login'
  );

export const sideOption = (description: string): Option =>
  new Option('--side <side>', description).choices(SIDES);

export const languageOption = (): Option =>
  new Option('--language <language>', 'the language to write in')
    .choices(LANGUAGES)
    .default(language, 'by locale');

export const dayOption = (flags: string, description: string): Option =>
  new Option(flags, `${description}, as 2026-03-31`).argParser((day) => {
    if (z.iso.date().safeParse(day).success) return day;
    throw new InvalidArgumentError('Give a day as 2026-03-31.');
  });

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
  allUnused?: boolean;
  unused?: string;
}

const PARENTS = 'how parents are found: as stated, by class numbers, by row order, or not at all';

const parentsOption = (flag: string, description: string): Option =>
  new Option(`--${flag} <rule>`, description).choices(PARENT_RULE_NAMES);

// Checked before any work: the workbook is written last, and must not replace a file being read.
function workbookName(path: string): string {
  if (!/\.xlsx$/i.test(path))
    throw new InvalidArgumentError('Give a name that ends in .xlsx, where codes keep their zeros.');
  if (existsSync(path)) throw new InvalidArgumentError('That file exists. Give a new name.');
  if (!existsSync(dirname(path))) throw new InvalidArgumentError('There is no such folder.');
  return path;
}

/** The options of a command that reads one kind of file. */
export const withFileOptions = (command: Command, table: string): Command =>
  command
    .option('--columns <kinds>', `what each column of ${table} holds, such as id,label,,broader`)
    .option('--encoding <name>', 'the encoding of files that do not declare one, such as big5')
    .addOption(
      new Option(
        '--bare-relation <relation>',
        'what a class number or row without a relation means'
      ).choices(RELATIONS)
    )
    .option('--all-unused', 'list every row that was not used, not just the first ten')
    .option(
      '--unused <file>',
      'write the unused rows and their reasons to a workbook',
      workbookName
    );

/** The options that settle which way a mapping table runs. */
export const withDirectionOptions = (command: Command): Command =>
  command
    .option('--turn', "read a mapping table's relations from its second end to its first")
    .addOption(
      new Option(
        '--from-side <side>',
        "the vocabulary that a mapping table's first end is in"
      ).choices(SIDES)
    );

/** The options of a command that reads one vocabulary. */
export const withVocabularyOptions = (command: Command): Command =>
  command
    .option('--base <iri>', "the IRI under which a table's concepts get theirs")
    .addOption(parentsOption('parents', PARENTS))
    .option('--parts <files...>', 'further files of the same vocabulary');

/** The options of a command that reads two vocabularies and mapping files. */
export const withReadingOptions = (command: Command, table = 'a mapping table'): Command =>
  withDirectionOptions(withFileOptions(command, table))
    .option('--source-columns <kinds>', 'the same as --columns, for the source vocabulary')
    .option('--target-columns <kinds>', 'the same as --columns, for the target vocabulary')
    .option('--source-base <iri>', "the IRI under which a source table's concepts get theirs")
    .option('--target-base <iri>', 'the same for a target table')
    .addOption(parentsOption('source-parents', `in a source table, ${PARENTS}`))
    .addOption(parentsOption('target-parents', 'the same for a target table'))
    .option('--source-parts <files...>', 'further files of the source, such as auxiliary tables')
    .option('--target-parts <files...>', 'the same for the target');

export interface PublishingOptions {
  ascii?: boolean;
  onlyFrom?: Side;
}

/** The options that make a mapping set easier for other tools. */
export const withPublishingOptions = (command: Command): Command =>
  command
    .option('--ascii', 'percent-encode what is not ASCII in the IRIs of a mapping set')
    .addOption(
      new Option(
        '--only-from <side>',
        'write a mapping set in one direction, from that side'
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
