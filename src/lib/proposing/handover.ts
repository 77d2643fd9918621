import { Alignment } from '../core/alignment.js';
import type { Concept } from '../core/concept.js';
import { isGuess, type Pair } from '../core/pair.js';
import type { Vocabulary } from '../core/vocabulary.js';
import type { Wanted } from './batches.js';

/** What a helper thread starts with. JSON crosses threads several times faster than objects do. */
export interface Handover {
  source: string[];
  target: string[];
  pairs: string[];
  wanted: Wanted;
}

// One string for a whole vocabulary could pass the engine's limit.
const SLICE = 20_000;

function sliced(items: Iterable<unknown>): string[] {
  const all = [...items];
  return Array.from({ length: Math.ceil(all.length / SLICE) }, (_, i) =>
    JSON.stringify(all.slice(i * SLICE, (i + 1) * SLICE))
  );
}

const joined = <T>(slices: string[]): T[] => slices.splice(0).flatMap((s) => JSON.parse(s) as T[]);

const packed = ({ concepts, ...about }: Vocabulary): string[] => [
  JSON.stringify(about),
  ...sliced(concepts.values())
];

function unpacked(slices: string[]): Vocabulary {
  const about = JSON.parse(slices.shift() ?? '') as Omit<Vocabulary, 'concepts'>;
  return { ...about, concepts: new Map(joined<Concept>(slices).map((c) => [c.iri, c])) };
}

export function handoverOf(alignment: Alignment, wanted: Wanted): Handover {
  const pairs = Array.from(alignment.pairs(), (pair): Pair => {
    const { source, target, forward, backward, rejected, denied, main, was } = pair;
    const guessed = isGuess(pair) && {
      decided: true as const,
      origin: { automatic: true as const },
      was
    };
    return { source, target, forward, backward, rejected, denied, main, ...guessed };
  });
  return {
    source: packed(alignment.source),
    target: packed(alignment.target),
    pairs: sliced(pairs),
    wanted
  };
}

/** Empties the handover as it reads, to free the text. */
export const alignmentOf = ({ source, target, pairs }: Handover): Alignment =>
  new Alignment(unpacked(source), unpacked(target), joined<Pair>(pairs));
