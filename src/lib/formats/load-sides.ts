import type { Alignment } from '../core/alignment.js';
import type { Graph } from '../core/graph.js';
import { align, withoutStubsOf } from '../core/pairing.js';
import type { OnProgress } from '../core/progress.js';
import type { Statement } from '../core/statement.js';
import type { Side, Vocabulary } from '../core/vocabulary.js';
import { classNumberStatements } from './mappings/class-numbers.js';
import {
  readMappings,
  readVocabulary,
  type LoadedMappings,
  type LoadedVocabulary
} from './read.js';
import type { LoadSummary } from './summary.js';

export interface InputFile {
  path: string;
  /** The name to show, when the file is stored under another. */
  name?: string;
  columns?: string;
  encoding?: string;
  base?: string;
}

export interface Inputs {
  source: InputFile;
  target: InputFile;
  mappings?: InputFile[];
}

export interface LoadedSides {
  alignment: Alignment;
  graphs: Record<Side, Graph>;
  /** The source's, the target's, then one for each mapping file. */
  summaries: LoadSummary[];
}

export async function readMappingFiles(
  files: readonly InputFile[],
  { source, target }: Record<Side, Vocabulary>,
  onProgress?: OnProgress
): Promise<LoadedMappings[]> {
  const read = [];
  for (const { path, ...options } of files) {
    read.push(await readMappings(path, { ...options, source, target, onProgress }));
  }
  return read;
}

export const readSide = (side: Side, { path, ...options }: InputFile, onProgress?: OnProgress) =>
  readVocabulary(path, { ...options, blankPrefix: side[0], onProgress });

/** Each file by itself, with the mappings that class numbers add to theirs. */
export async function readInputs(
  inputs: Inputs,
  onProgress?: OnProgress
): Promise<Record<Side, LoadedVocabulary> & { mappings: LoadedMappings[]; numbered: Statement[] }> {
  const source = await readSide('source', inputs.source, onProgress);
  const target = await readSide('target', inputs.target, onProgress);
  source.vocabulary = withoutStubsOf(target.vocabulary, source.vocabulary);
  target.vocabulary = withoutStubsOf(source.vocabulary, target.vocabulary);
  const sides = { source: source.vocabulary, target: target.vocabulary };
  const mappings = await readMappingFiles(inputs.mappings ?? [], sides, onProgress);
  const stated = [source, target, ...mappings].flatMap(({ statements }) => statements);
  const numbered = classNumberStatements(sides.source, sides.target, source.summary, stated).concat(
    classNumberStatements(sides.target, sides.source, target.summary, stated)
  );
  return { source, target, mappings, numbered };
}

/** Reads two vocabularies and any mapping files, and sorts all their mappings into pairs. */
export async function loadSides(inputs: Inputs, onProgress?: OnProgress): Promise<LoadedSides> {
  const { source, target, mappings, numbered } = await readInputs(inputs, onProgress);
  const files = [source, target, ...mappings];
  const statements = files.flatMap((file) => file.statements).concat(numbered);
  return {
    alignment: align(source.vocabulary, target.vocabulary, statements),
    graphs: { source: source.graph, target: target.graph },
    summaries: files.map(({ summary }) => summary)
  };
}
