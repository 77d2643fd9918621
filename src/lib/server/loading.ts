import type { Alignment } from '../core/alignment.js';
import type { Graph } from '../core/graph.js';
import { align, dropForeignStubs } from '../core/pairing.js';
import type { OnProgress } from '../core/progress.js';
import type { Statement } from '../core/statement.js';
import type { Side, Vocabulary } from '../core/vocabulary.js';
import {
  classNumberStatements,
  readMappings,
  readVocabulary,
  type LoadSummary
} from '../formats/index.js';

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
  /** The side whose file states each mapping that leads outside the two. */
  statedIn: Map<Statement, Side>;
}

export async function loadMappings(
  files: readonly InputFile[],
  sides: Record<Side, Vocabulary>,
  onProgress?: OnProgress
): Promise<{ statements: Statement[]; summaries: LoadSummary[] }> {
  const { source, target } = sides;
  const read = [];
  for (const { path, ...options } of files) {
    read.push(await readMappings(path, { ...options, source, target, onProgress }));
  }
  return {
    statements: read.flatMap((file) => file.statements),
    summaries: read.map((file) => file.summary)
  };
}

/** Reads two vocabularies and any mapping files, and sorts all their mappings into pairs. */
export async function loadSides(inputs: Inputs, onProgress?: OnProgress): Promise<LoadedSides> {
  const read = ({ path, ...options }: InputFile, blankPrefix: string) =>
    readVocabulary(path, { ...options, blankPrefix, onProgress });
  const source = await read(inputs.source, 's');
  const target = await read(inputs.target, 't');
  const sides = { source: source.vocabulary, target: target.vocabulary };
  dropForeignStubs(sides);
  const mappings = await loadMappings(inputs.mappings ?? [], sides, onProgress);
  const stated = source.statements.concat(target.statements, mappings.statements);
  const statements = stated.concat(
    classNumberStatements(sides.source, sides.target, source.summary, stated),
    classNumberStatements(sides.target, sides.source, target.summary, stated)
  );
  const alignment = align(sides.source, sides.target, statements);
  const outside = new Set(alignment.outside);
  const statedIn = new Map<Statement, Side>();
  for (const one of source.statements) if (outside.has(one)) statedIn.set(one, 'source');
  for (const one of target.statements) if (outside.has(one)) statedIn.set(one, 'target');
  return {
    alignment,
    statedIn,
    graphs: { source: source.graph, target: target.graph },
    summaries: [source.summary, target.summary, ...mappings.summaries]
  };
}
