import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import { LANGUAGES } from '../lib/core/phrase.js';
import { SIDES } from '../lib/core/vocabulary.js';
import { summaryLines, type LoadSummary } from '../lib/formats/index.js';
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

export interface ReadingOptions {
  sourceColumns?: string;
  targetColumns?: string;
  sourceBase?: string;
  targetBase?: string;
  columns?: string;
  base?: string;
  encoding?: string;
  allUnused?: boolean;
}

/** The options of a command that reads one kind of file. */
export const withFileOptions = (command: Command, table: string): Command =>
  command
    .option('--columns <roles>', `the columns of ${table}, when its header is not recognised`)
    .option('--encoding <name>', 'the encoding of files that do not declare one, such as big5')
    .option('--all-unused', 'list every row that was not used, not just the first ten');

/** The options of a command that reads two vocabularies and mapping files. */
export const withReadingOptions = (command: Command): Command =>
  withFileOptions(command, 'a mapping table')
    .option('--source-columns <roles>', 'the same as --columns, for the source vocabulary')
    .option('--target-columns <roles>', 'the same as --columns, for the target vocabulary')
    .option('--source-base <iri>', "the IRI under which a source table's concepts get theirs")
    .option('--target-base <iri>', 'the same for a target table');

export const inputFile = (
  path: string,
  { columns, encoding, base }: ReadingOptions
): InputFile => ({
  path,
  columns,
  encoding,
  base
});

export const inputsOf = (
  source: string,
  target: string,
  mappings: string[],
  options: ReadingOptions
): Inputs => ({
  source: inputFile(source, {
    ...options,
    columns: options.sourceColumns,
    base: options.sourceBase
  }),
  target: inputFile(target, {
    ...options,
    columns: options.targetColumns,
    base: options.targetBase
  }),
  mappings: mappings.map((path) => inputFile(path, options))
});

export function tellSummaries(summaries: LoadSummary[], { allUnused }: ReadingOptions): void {
  for (const summary of summaries)
    summaryLines(summary, allUnused ? Infinity : undefined).forEach(tell);
}
