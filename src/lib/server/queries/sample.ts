import { sum } from 'd3-array';
import { bySide } from '../../core/vocabulary.js';
import { tallyOf } from '../../decisions/tally.js';
import { describeDoubt } from '../../reconcile/index.js';
import { listSamples, MOST_JUDGED, StoredSample, type PlacedItem } from '../tables/samples.js';
import type { View } from './cards.js';
import { conceptView } from './concepts.js';

const THRESHOLDS = [0, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95];
const LAST_SHOWN = 6;

export const sampleList = ({ state }: View) =>
  listSamples(state).map(({ id, author, title, date, counts }) => ({
    id,
    author,
    title,
    date,
    size: sum(counts, ([, count]) => count)
  }));

function question(view: View, { suggestion, position, reason, doubted }: PlacedItem) {
  const { state, cards } = view;
  const decision = cards.asSeen(suggestion);
  // The person's own decision does not carry the model's confidence.
  if (decision.type === 'relate') decision.confidence = undefined;
  const { source: subject, target: object } = suggestion;
  const pair = doubted && state.alignment.get(subject, object);
  const doubt = pair ? state.cures.doubtOf(pair) : undefined;
  return {
    doubt: doubt && describeDoubt(state.alignment, { subject, object }, doubt),
    position,
    decision,
    reason,
    destination:
      decision.type === 'move' ? cards.concept(decision.side, decision.to).name : undefined,
    pair: cards.pair(suggestion.source, suggestion.target),
    ...bySide((side) => conceptView(view, side, suggestion[side]))
  };
}

/** The next pair to judge, and what the judgements say of all the suggestions and of the surer ones. */
export function sampleView(view: View, id: number) {
  const { state, cards } = view;
  const sample = new StoredSample(state, id);
  const { counts, measured, date, after, lastUpgrade, ...request } = sample.about;
  const applied = sample.appliedBy();
  const { judged, next } = sample.progress();
  const isOver = !next && judged.length < MOST_JUDGED;
  const remaining = applied || isOver ? [] : [...sample.remaining()];
  const from = (min: number, all: [number, number][]): number =>
    sum(all, ([confidence, count]) => (confidence >= min ? count : 0));
  const parts = (measured ? THRESHOLDS : [0])
    .map((min) => ({
      min,
      size: from(min, counts),
      remaining: from(min, remaining),
      tally: tallyOf(judged.filter(({ confidence }) => confidence >= min))
    }))
    .filter(({ size }, i, all) => size > 0 && size !== all[i - 1]?.size);
  return {
    id,
    request,
    applied: applied?.description,
    parts,
    next: next && !applied ? question(view, next) : undefined,
    last: judged
      .slice(-LAST_SHOWN)
      .reverse()
      .map(({ suggestion, position, chosen, right }) => ({
        ...bySide((side) => cards.concept(side, suggestion[side])),
        position,
        chosen,
        right
      }))
  };
}

export type SampleView = ReturnType<typeof sampleView>;
