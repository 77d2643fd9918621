import type { Side } from '../../core/vocabulary.js';
import type { Case } from './case.js';
import { evidenceFor, type Evidence } from './evidence.js';
import { measuresOf, wordsOf } from './measures.js';
import type { Features } from './types.js';

/** All that the model knows of a pair. */
export interface Examined {
  termSide: Side;
  evidence: Evidence[];
  /** Pairs are of one kind when the same evidence is the first to fit them. */
  kind: string;
  filing: boolean;
  features: Features;
  words: Features;
}

export function examine(it: Case, withWords = true): Examined {
  const evidence = evidenceFor(it);
  const features = measuresOf(it);
  for (const { id } of evidence) features.push([id, 1]);
  for (const relation of it.stated) features.push([`stated ${relation}`, 1]);
  if (it.isFiling && evidence.at(0)?.id === 'synonym') features.push(['synonym of a caption', 1]);
  if (it.stated.includes('closeMatch') && evidence.at(0)?.id === 'same-name')
    features.push(['stated closeMatch, same name', 1]);
  return {
    termSide: it.termSide,
    evidence,
    kind: evidence.at(0)?.id ?? '',
    filing: it.isFiling,
    features,
    words: withWords ? wordsOf(it) : []
  };
}
