import type { Alignment } from '../core/alignment.js';
import { InputError } from '../core/errors.js';
import type { Graph } from '../core/graph.js';
import { align, withoutStubsOf } from '../core/pairing.js';
import type { OnProgress } from '../core/progress.js';
import type { Slots, Statement } from '../core/statement.js';
import { bySide, otherSide, SIDES, type Side, type Vocabulary } from '../core/vocabulary.js';
import { merged } from './mappings/about.js';
import { classNumberStatements } from './mappings/class-numbers.js';
import { withCombinations } from './mappings/combinations.js';
import type { Sides } from './mappings/set.js';
import {
  readMappings,
  readVocabulary,
  type LoadedMappings,
  type LoadedVocabulary,
  type VocabularyOptions
} from './read.js';
import type { LoadSummary } from './summary.js';

export interface InputFile extends Omit<VocabularyOptions, 'onProgress' | 'blankPrefix' | 'other'> {
  path: string;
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
  /** What the mapping files say of their set. */
  about: Slots;
}

export async function readMappingFiles(
  files: readonly InputFile[],
  { source, target, wasKnown }: Record<Side, Vocabulary> & Sides,
  onProgress?: OnProgress
): Promise<LoadedMappings[]> {
  const read = [];
  for (const { path, ...options } of files) {
    read.push(await readMappings(path, { ...options, source, target, wasKnown, onProgress }));
  }
  return read;
}

export const readSide = (
  side: Side,
  { path, ...options }: InputFile,
  onProgress?: OnProgress,
  other?: Vocabulary
) => readVocabulary(path, { ...options, blankPrefix: side[0], onProgress, other });

const hasNumbers = ({ vocabulary }: LoadedVocabulary): boolean =>
  [...vocabulary.concepts.values()].some(({ notation }) => notation);

/** Reads both sides. A table of terms is read after the classes, whose numbers tell its columns.
 * MARC records that name the other side's concepts are read after that side. */
export async function readSides(
  inputs: Inputs,
  onProgress?: OnProgress
): Promise<Record<Side, LoadedVocabulary>> {
  const first = await readSide('target', inputs.target, onProgress).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
  });
  const source = await readSide('source', inputs.source, onProgress, first?.vocabulary);
  const isSettled =
    first && !first.hasReferences && (!first.isTable || hasNumbers(first) || !hasNumbers(source));
  const target = isSettled
    ? first
    : await readSide('target', inputs.target, onProgress, source.vocabulary);
  source.vocabulary = withoutStubsOf(target.vocabulary, source.vocabulary);
  target.vocabulary = withoutStubsOf(source.vocabulary, target.vocabulary);
  return { source, target };
}

/** Each file by itself, with the mappings that class numbers add to theirs. */
export async function readInputs(
  inputs: Inputs,
  onProgress?: OnProgress
): Promise<Record<Side, LoadedVocabulary> & { mappings: LoadedMappings[]; numbered: Statement[] }> {
  const read = await readSides(inputs, onProgress);
  const sides = bySide((side) => read[side].vocabulary);
  const mappings = await readMappingFiles(inputs.mappings ?? [], sides, onProgress);
  const stated = [read.source, read.target, ...mappings].flatMap(({ statements }) => statements);
  const numbered = SIDES.flatMap((side) =>
    classNumberStatements(
      sides[side],
      sides[otherSide(side)],
      read[side].summary,
      stated,
      inputs[side].bareRelation
    )
  );
  return { ...read, mappings, numbered };
}

/** Reads two vocabularies and any mapping files, and sorts all their mappings into pairs. */
export async function loadSides(inputs: Inputs, onProgress?: OnProgress): Promise<LoadedSides> {
  const { source, target, mappings, numbered } = await readInputs(inputs, onProgress);
  const files = [source, target, ...mappings];
  const statements = files.flatMap((file) => file.statements).concat(numbered);
  const sides = withCombinations(
    { source: source.vocabulary, target: target.vocabulary },
    mappings.flatMap(({ combinations = [] }) => combinations)
  );
  return {
    alignment: align(sides.source, sides.target, statements),
    graphs: { source: source.graph, target: target.graph },
    summaries: files.map(({ summary }) => summary),
    about: merged(mappings.map(({ about }) => about))
  };
}
