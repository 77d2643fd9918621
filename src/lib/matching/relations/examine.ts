import type { Side } from '../../core/vocabulary.js';
import type { Case } from './case.js';
import { evidenceFor, type Evidence } from './evidence.js';
import { FeatureLister, type FeatureSink } from './features.js';
import { addMeasures, addWords } from './measures.js';
import type { Features } from './types.js';

/** What a verdict on a pair needs beside its scores. */
export interface Grounds {
  termSide: Side;
  evidence: Evidence[];
  /** Pairs are of one kind when the same evidence is the first to fit them. */
  kind: string;
  filing: boolean;
}

/** All that the model knows of a pair. */
export interface Examined extends Grounds {
  features: Features;
  words: Features;
}

/** Adds all the features of a pair but its words. */
export function addFeatures(it: Case, sink: FeatureSink): Grounds {
  const evidence = evidenceFor(it);
  const kind = evidence.length > 0 ? evidence[0].id : '';
  addMeasures(it, sink);
  for (const { id } of evidence) sink.add(id, true);
  for (const relation of it.stated) sink.under('stated').add(relation, true);
  sink.add('synonym of a caption', it.isFiling && kind === 'synonym');
  sink.add(
    'stated closeMatch, same name',
    kind === 'same-name' && it.stated.includes('closeMatch')
  );
  return { termSide: it.termSide, evidence, kind, filing: it.isFiling };
}

/** One lister for many pairs saves time and memory. */
export function examine(it: Case, lister = new FeatureLister()): Examined {
  const { termSide, evidence, kind, filing } = addFeatures(it, lister);
  const features = lister.take();
  addWords(it, lister);
  return { termSide, evidence, kind, filing, features, words: lister.take() };
}
