import { displayName } from '../core/concept.js';
import { InputError } from '../core/errors.js';
import { readerFor } from './catalogue.js';
import type { ColumnKinds } from './columns.js';
import type { Content } from './format.js';
import { EMPTY, Input, type ReadOptions } from './input/input.js';
import { nameInIri } from './iri.js';
import { statementsOfGraph } from './mappings/rdf.js';
import type { MappingFile } from './mappings/set.js';
import { vocabularyOf } from './skos/vocabulary.js';
import { excerpt } from './summary.js';
import type { Purpose } from './tables/layout.js';
import type { Sheet } from './tables/table.js';

export interface Preview {
  format: string;
  encoding: string;
  /** For a table: its first rows, and the kind of each column that was recognised. */
  table?: { header: string[] | undefined; rows: string[][]; roles: ColumnKinds };
  /** A few names, by which to see that the encoding is right. */
  labels: string[];
}

const ROWS = 10;
const LABELS = 6;

const first = (names: Iterable<string>): string[] =>
  [...new Set(names)]
    .filter(Boolean)
    .slice(0, LABELS)
    .map((name) => excerpt(name));

const namesIn = ({ statements, labels }: MappingFile): string[] =>
  first(statements.slice(0, 100).map(({ subject }) => labels?.get(subject) ?? nameInIri(subject)));

async function previewSheets(
  sheets: Sheet[],
  input: Input,
  purpose?: Purpose
): Promise<Partial<Preview>> {
  const { layOut } = await import('./tables/index.js');
  const tables = sheets
    .filter(({ rows }) => rows.length > 0)
    .map((sheet) => layOut(sheet, input, purpose));
  const table = tables.find(({ by }) => by === 'header') ?? tables.at(0);
  if (!table) throw input.error(EMPTY);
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
  content: Content,
  input: Input,
  purpose?: Purpose
): Promise<Partial<Preview>> {
  if ('sheets' in content) return previewSheets(content.sheets, input, purpose);
  if ('mappings' in content) return { labels: namesIn(content.mappings) };
  const concepts = [...vocabularyOf(content.graph, input.name).concepts.values()];
  const named = concepts.filter(({ labels }) => labels.length > 0).slice(0, 100);
  if (named.length > 0) return { labels: first(named.map((concept) => displayName(concept))) };
  return { labels: namesIn({ statements: statementsOfGraph(content.graph, input.summary) }) };
}

/** A look at the start of a file. `purpose` says what a table is wanted for, when that is known. */
export async function previewFile(
  path: string,
  options: ReadOptions & { purpose?: Purpose } = {}
): Promise<Preview> {
  const input = await Input.open(path, options, true);
  let found: Partial<Preview>;
  try {
    found = await previewContent(await readerFor(input).read(input, {}), input, options.purpose);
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
