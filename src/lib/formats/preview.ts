import { stat } from 'node:fs/promises';
import { displayName } from '../core/concept.js';
import { InputError } from '../core/errors.js';
import type { Phrase } from '../core/phrase.js';
import type { Vocabulary } from '../core/vocabulary.js';
import { holdsMarc, holdsSheets } from './registry.js';
import { Question, type Reading } from './choices.js';
import type { ColumnKinds } from './columns.js';
import { Input } from './input/input.js';
import { nameInIri } from './iri.js';
import type { ShownRecord } from './marc/showcase.js';
import { statementsOfGraph } from './mappings/rdf.js';
import { Resolver } from './mappings/resolver.js';
import type { MappingFile, Sides } from './mappings/set.js';
import { outcomeOfMappings, outcomeOfVocabulary, type Outcome } from './outcome.js';
import {
  mappingsIn,
  open,
  openParts,
  vocabularyIn,
  type Opened,
  type VocabularyOptions
} from './read.js';
import { vocabularyOf } from './skos/vocabulary.js';
import { emptySummary, excerpt } from './summary.js';
import type { Purpose, Table } from './tables/layout.js';

export interface Preview {
  format: string;
  encoding: string;
  /** For a table: its first rows, and the kind of each column that was recognised. */
  table?: { header: string[] | undefined; rows: string[][]; roles: ColumnKinds };
  /** For MARC: a few records, each beside what was made of it. */
  records?: ShownRecord[];
  /** A few names, by which to see that the encoding is right. */
  labels: string[];
  /** What the whole file gives. */
  outcome?: Outcome;
  /** Why a table gives nothing as it is read now, and the readings that would settle that, for this file or a `part`. */
  refusal?: { reason: Phrase; readings: Reading[]; part?: number };
}

const ROWS = 10;
const LABELS = 6;
/** Of a larger file only the start is previewed, since reading it takes about as long as importing it. */
const WHOLE_BYTES = 100 * 2 ** 20;

const first = (names: Iterable<string>): string[] =>
  [...new Set(names)]
    .filter(Boolean)
    .slice(0, LABELS)
    .map((name) => excerpt(name));

const namesIn = ({ statements, labels }: MappingFile): string[] =>
  first(statements.slice(0, 100).map(({ subject }) => labels?.get(subject) ?? nameInIri(subject)));

async function previewTables(tables: Table[], purpose?: Purpose): Promise<Partial<Preview>> {
  const table = (await import('./tables/index.js')).shownTable(tables, purpose);
  const { header, kinds, by } = table;
  const top = table.rows.slice(0, ROWS);
  const padded = (cells: string[]): string[] =>
    kinds.map((_, column) => excerpt(cells[column] ?? '', 200));
  const named = kinds.flatMap((kind, column) =>
    kind === 'label' || kind === 'path' || kind === 'subject' ? [column] : []
  );
  return {
    labels: first(top.flatMap(({ cells }) => named.map((column) => cells[column]))),
    ...(by !== 'outline' && {
      table: {
        header: header && padded(header.cells),
        rows: top.map(({ cells }) => padded(cells)),
        roles: kinds
      }
    })
  };
}

async function previewContent(
  { content, input }: Opened,
  purpose?: Purpose
): Promise<Partial<Preview>> {
  if ('tables' in content) return previewTables(content.tables, purpose);
  if ('mappings' in content) return { labels: namesIn(content.mappings) };
  if ('marc' in content) {
    const facts = content.marc.entries.slice(0, 100).flatMap((entry) => entry.facts);
    const headings = facts.filter(({ kind }) => kind === 'label').map(({ text }) => text);
    return { records: content.marc.shown, labels: first(headings) };
  }
  const concepts = [...vocabularyOf(content.graph, input.name).concepts.values()];
  const named = concepts.filter(({ labels }) => labels.length > 0).slice(0, 100);
  if (named.length > 0) return { labels: first(named.map((concept) => displayName(concept))) };
  return {
    labels: namesIn({ statements: statementsOfGraph(content.graph, emptySummary(input.name)) })
  };
}

/** A look at the start of a file. `purpose` says what a table is wanted for, when that is known. */
export async function previewFile(
  path: string,
  options: VocabularyOptions & { purpose?: Purpose } = {}
): Promise<Preview> {
  const input = await Input.open(path, options, true);
  let found: Partial<Preview>;
  try {
    found = await previewContent(await open(input, options), options.purpose);
  } catch (error) {
    if (!(error instanceof InputError) || !input.cut) throw error;
    // The start of a JSON document is no document.
    found = {
      labels: first(
        [...input.head.matchAll(/"(?:@?value|zh|en)"\s*:\s*"([^"\\]+)"/g)].map((match) => match[1])
      )
    };
  }
  return { format: input.summary.format, encoding: input.summary.encoding, labels: [], ...found };
}

/** The vocabularies that a file is read against, as far as they are chosen. Each is loaded on demand. */
export interface Against {
  other?: () => Promise<Vocabulary | undefined>;
  sides?: () => Promise<Sides | undefined>;
}

async function isLarge(paths: string[]): Promise<boolean> {
  const sizes = await Promise.all(paths.map(async (path) => (await stat(path)).size));
  return sizes.reduce((sum, size) => sum + size) > WHOLE_BYTES;
}

/** Reads a file as an import would, and tells what comes of it. */
export async function previewOutcome(
  path: string,
  options: VocabularyOptions & { purpose: Purpose },
  against: Against
): Promise<Preview> {
  const { purpose, parts = [] } = options;
  const input = await Input.open(path, options);
  const sides = purpose === 'mappings' ? await against.sides?.() : {};
  if (!sides || (await isLarge([path, ...parts.map((part) => part.path)])))
    return previewFile(path, options);
  const resolver = new Resolver(sides);
  const other =
    purpose === 'vocabulary' && (holdsSheets(input) || holdsMarc(input))
      ? await against.other?.()
      : undefined;
  const opened = await open(input, { purpose, other, ...(purpose === 'mappings' && { resolver }) });
  const look =
    'tables' in opened.content || 'marc' in opened.content
      ? await previewContent(opened, purpose)
      : {};
  const described = () => ({
    format: input.summary.format,
    encoding: input.summary.encoding,
    labels: [],
    ...look
  });
  try {
    const outcome =
      purpose === 'mappings'
        ? outcomeOfMappings(await mappingsIn(opened, resolver), sides)
        : outcomeOfVocabulary(
            await vocabularyIn(
              [opened, ...(await openParts({ ...options, other }, opened))],
              other
            ),
            other,
            options.bareRelation
          );
    return { ...described(), outcome };
  } catch (error) {
    if (
      !(error instanceof InputError) ||
      !(look.table ?? look.records ?? error instanceof Question)
    )
      throw error;
    const part = parts.findIndex(
      ({ name, path }) => (name ?? path) === error.file && error.file !== input.name
    );
    const refusal =
      error instanceof Question
        ? {
            reason: new InputError(error.file, error.line, error.question).text,
            readings: error.readings
          }
        : { reason: error.text, readings: [] };
    return { ...described(), refusal: { ...refusal, ...(part >= 0 && { part }) } };
  }
}
