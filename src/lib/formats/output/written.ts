import type { Phrase } from '../../core/phrase.js';

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

export interface Written {
  chunks: Chunks;
  /** What the format could not hold. */
  losses: Phrase[];
  /** What was done, where there is more to say than that the file is written. */
  account?: Phrase[];
}

const CHUNK = 64 * 1024;

/** Joins small pieces into chunks that are worth a write each. */
export function* batched(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

/** An order that is the same in every locale. */
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
