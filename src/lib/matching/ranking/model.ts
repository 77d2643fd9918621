import { hashOf } from '../random.js';
import { FEATURES } from '../signals/index.js';
import { UNCALIBRATED, type Calibration } from './confidence.js';
import { fits, type Weights } from './network.js';

/** What the matcher has learnt, as plain JSON. It holds weights only, no terms or classes. */
export interface Model {
  /** Tells which features the weights are for. */
  version: string;
  /** How many terms of this workspace it learnt from; none for the shipped weights. */
  examples: number;
  ranker: Weights;
  /** A term often has several classes, but seldom several equals in a thesaurus. */
  calibrations: Record<TargetKind, Calibration>;
  /** How far the mappings bore out a catalogue, when there was one. */
  catalogueTrust?: number[];
}

export const TARGET_KINDS = ['classification', 'thesaurus'] as const;
export type TargetKind = (typeof TARGET_KINDS)[number];

// Raise the number when a feature changes its meaning but not its name.
export const MODEL_VERSION = `1-${(hashOf(FEATURES.join()) >>> 0).toString(16)}`;

/** A stored model may come from another release, or be damaged. */
export function isUsable(model: Partial<Model> | undefined): model is Model {
  if (model?.version !== MODEL_VERSION) return false;
  const { ranker, calibrations } = model;
  return (
    ranker?.outputs === 1 &&
    fits(ranker, FEATURES.length) &&
    TARGET_KINDS.map((kind) => calibrations?.[kind]).every(
      (weights) =>
        Array.isArray(weights) && weights.filter(Number.isFinite).length === UNCALIBRATED.length
    )
  );
}
