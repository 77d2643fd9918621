import type { Graph } from '../core/graph.js';
import type { Language, Phrase } from '../core/phrase.js';
import type { Input } from './input/input.js';
import type { MarcFile } from './marc/entries.js';
import type { MappingFile, MappingSet, Sides } from './mappings/set.js';
import type { Written } from './output/written.js';
import type { LoadSummary } from './summary.js';
import type { Sheet } from './tables/table.js';

export type Content =
  { graph: Graph } | { sheets: Sheet[] } | { mappings: MappingFile } | { marc: MarcFile };

export interface Reader {
  /** What the load summary calls the file. */
  name: string;
  /** Readers are asked from the lowest number up, so a narrow test goes before a wide one. */
  order: number;
  /** Without their dots. Consulted only when no reader recognises the content. */
  extensions?: readonly string[];
  recognises(input: Input): boolean;
  /** Loads a heavy parser on first use, which keeps the command line quick to start. */
  read(input: Input, sides: Sides): Promise<Content>;
}

/** For a mapping format that is RDF underneath, and so shows only in the parsed triples. */
export interface GraphReader {
  name: string;
  recognises(graph: Graph): boolean;
  read(graph: Graph, summary: LoadSummary): MappingFile;
}

export interface Format<Id extends string = string> {
  id: Id;
  title: Phrase;
  /** With its dot. */
  extension: string;
  /** Other endings of an output file's name that ask for this format. */
  otherExtensions?: readonly string[];
  mediaType: string;
  reader?: Reader;
  graphReader?: GraphReader;
  writeGraph?(graph: Graph): Written;
  writeMappings?(set: MappingSet, language: Language): Written | Promise<Written>;
}

export const withoutComments = (head: string): string =>
  head.replace(/^[ \t]*#.*/gm, '').trimStart();

export const JSON_START = /^(?:\[\s*)?\{\s*"/;
