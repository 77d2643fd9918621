import type { Alignment } from '../core/alignment.js';
import type { Pair } from '../core/pair.js';
import type { Side } from '../core/vocabulary.js';
import type { Code } from './codes.js';

/** Plain data that can be stored. `describe` puts it into words. */
export interface Finding {
  code: Code;
  subject: string;
  object?: string;
  /** The finding belongs to the pair whose source and target are `subject` and `object`. */
  pair?: true;
  /** The vocabulary that it lies in, whatever is mapped. */
  side?: Side;
  /** Tells apart the findings of one code about one subject: the rule, a language, a text. */
  detail?: string;
  /** What the message lists: labels, types, properties, or the concepts on a cycle. */
  values?: string[];
  /** The concept that the matcher prefers, and its confidence. */
  likelier?: string;
  confidence?: number;
  /** On a warning: the pair, not yet in the alignment, that would bring the finding about. */
  assuming?: Pair;
}

// No IRI holds a tab, and unlike a line break it survives a form post unchanged.
export const endsKey = (source: string, target: string): string => `${source}\t${target}`;

/** Tells a finding from the others of its code. */
export function findingKey({
  subject,
  object = '',
  pair,
  side,
  detail = ''
}: Omit<Finding, 'code'>): string {
  const ends = endsKey(subject, object);
  return pair ? ends : `${ends}\t${side ?? ''}\t${detail.replace(/[\r\n]/g, encodeURIComponent)}`;
}

export const findingId = (finding: Finding): string => `${finding.code}\t${findingKey(finding)}`;

export const pairFinding = (code: Code, pair: Pair): Finding => ({
  code,
  subject: pair.source,
  object: pair.target,
  pair: true
});

/** `alignment.get`, but a term has so few pairs that looking through them beats making a key. */
export function pairAt(alignment: Alignment, source: string, target: string): Pair | undefined {
  const pairs = alignment.pairsOf('source', source);
  return pairs.length > 8
    ? alignment.get(source, target)
    : pairs.find((pair) => pair.target === target);
}

export const pairOf = (
  alignment: Alignment,
  { pair, subject, object = '' }: Finding
): Pair | undefined => pair && pairAt(alignment, subject, object);
