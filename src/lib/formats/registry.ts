import type { Graph } from '../core/graph.js';
import type { Format, GraphReader, Reader } from './format.js';
import type { Input } from './input/input.js';
import { alignment } from './syntaxes/alignment.js';
import { csv } from './syntaxes/csv.js';
import { jskosConcepts } from './syntaxes/jskos-concepts.js';
import { concordance, jskos } from './syntaxes/jskos.js';
import { json } from './syntaxes/json.js';
import { jsonld } from './syntaxes/jsonld.js';
import { iso2709, marcxml } from './syntaxes/marc.js';
import { ntriples } from './syntaxes/ntriples.js';
import { rdfxml } from './syntaxes/rdfxml.js';
import { sssom } from './syntaxes/sssom.js';
import { turtle } from './syntaxes/turtle.js';
import { xlsx } from './syntaxes/xlsx.js';

/** In the order in which they are offered; the first that can write a thing is its default. */
const FORMATS = [sssom, turtle, ntriples, rdfxml, jsonld, jskos, concordance, alignment, csv, xlsx];

export const GRAPH_FORMATS = FORMATS.filter((format) => 'writeGraph' in format);
export const MAPPING_FORMATS = FORMATS.filter((format) => 'writeMappings' in format);

export type GraphFormatId = (typeof GRAPH_FORMATS)[number]['id'];
export type MappingFormatId = (typeof MAPPING_FORMATS)[number]['id'];

export const PROFILES = ['cnkos', 'skos'] as const;
export type Profile = (typeof PROFILES)[number];

const READ_ONLY = [jskosConcepts, json, iso2709, marcxml];
const READERS = [...FORMATS.flatMap(({ reader }: Format) => reader ?? []), ...READ_ONLY].sort(
  (a, b) => a.order - b.order
);
const GRAPH_READERS = FORMATS.flatMap(({ graphReader }: Format) => graphReader ?? []);

/** The reader for a file: by its content, failing that by its extension, and else as a table. */
export function readerFor(input: Input): Reader {
  const reader =
    READERS.find((candidate) => candidate.recognises(input)) ??
    READERS.find(({ extensions }) => extensions?.includes(input.extension)) ??
    csv.reader;
  input.summary.format = reader.name;
  return reader;
}

export const holdsSheets = (input: Input): boolean =>
  [csv.reader, xlsx.reader, json].some((reader) => reader === readerFor(input));

export const holdsMarc = (input: Input): boolean => [iso2709, marcxml].includes(readerFor(input));

export const graphReaderFor = (graph: Graph): GraphReader | undefined =>
  GRAPH_READERS.find((reader) => reader.recognises(graph));

/** The format with the longest extension that ends the name. */
function byEnding<F extends Format>(formats: F[], name: string): F | undefined {
  const fitting = formats.flatMap((format) =>
    [format.extension, ...(format.otherExtensions ?? [])]
      .filter((ending) => name.endsWith(ending))
      .map(({ length }) => ({ format, length }))
  );
  return fitting.sort((a, b) => b.length - a.length)[0]?.format;
}

// By way of the usual extension, so that a vocabulary in `a.edoal` is RDF/XML.
const formatOf = <F extends Format>(formats: F[], path: string): F | undefined =>
  byEnding(formats, byEnding(FORMATS, path.toLowerCase())?.extension ?? '');

export const graphFormatOf = (path: string): GraphFormatId | undefined =>
  formatOf(GRAPH_FORMATS, path)?.id;

export const mappingFormatOf = (path: string): MappingFormatId | undefined =>
  formatOf(MAPPING_FORMATS, path)?.id;
