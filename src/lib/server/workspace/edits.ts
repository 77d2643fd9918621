import type { Concept } from '../../core/concept.js';
import { refusal } from '../../core/errors.js';
import { bothWays, isMapped, isNoMatch, type Pair, type Review } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { NO_MATCH, type Provenance } from '../../core/statement.js';
import { otherSide, SIDES, type Side } from '../../core/vocabulary.js';
import type { Draft } from './draft.js';

export type Ends = Record<Side, string>;

export const endsWith = (side: Side, iri: string, other: string): Ends =>
  side === 'source' ? { source: iri, target: other } : { source: other, target: iri };

export function conceptOf(draft: Draft, side: Side, iri: string): Concept {
  const concept = draft.state.alignment.concept(side, iri);
  if (concept) return concept;
  throw refusal(
    `${iri} is not in the ${side} vocabulary.`,
    `${side === 'source' ? '源' : '目标'}词表中没有 ${iri}。`,
    'missing'
  );
}

export function pairOf(draft: Draft, { source, target }: Ends): Pair {
  const pair = draft.pair(source, target);
  if (pair) return pair;
  throw refusal('There is no such pair.', '没有这一对映射。', 'missing');
}

function originOf(draft: Draft, justification: string, confidence?: number): Provenance {
  const { author, automatic } = draft.intent;
  return { author, date: draft.date, justification, confidence, ...(automatic && { automatic }) };
}

/** An outdated pair that someone confirms names the successor of its old concept (CNKOS 11.1.3). */
function recordSuccession(draft: Draft, { outdated }: Pair, ends: Ends): void {
  // An ancestor that takes over a removed class's terms is not that class's new form.
  if (!outdated || [outdated.old.iri, outdated.absorbedBy].includes(ends[outdated.side])) return;
  const link = { side: outdated.side, successor: ends[outdated.side], old: outdated.old.iri };
  draft.set('succession', `${link.successor}\n${link.old}`, link);
}

/** The pair that relating would leave: both directions, with no approval and no old statement. */
export function related(draft: Draft, ends: Ends, relation: Relation, confidence?: number): Pair {
  const before = draft.pair(ends.source, ends.target);
  const stood = before && isMapped(before) ? before : undefined;
  const byRule = stood ? 'LogicalReasoning' : 'CompositeMatching';
  return {
    source: ends.source,
    target: ends.target,
    ...bothWays(relation),
    origin: originOf(draft, draft.intent.automatic ? byRule : 'ManualMappingCuration', confidence),
    decided: true,
    was: stood && { forward: stood.forward, backward: stood.backward },
    main: stood?.main,
    note: before?.note,
    givenNumber: stood?.givenNumber
  };
}

/** Maps two concepts, which ends any "no match" of either. */
export function map(draft: Draft, pair: Pair): void {
  const before = draft.pair(pair.source, pair.target);
  if (before) recordSuccession(draft, before, pair);
  draft.setPair(pair);
  draft.removePair(pair.source, NO_MATCH);
  draft.removePair(NO_MATCH, pair.target);
}

export function relate(draft: Draft, ends: Ends, relation: Relation, confidence?: number): void {
  for (const side of SIDES) conceptOf(draft, side, ends[side]);
  map(draft, related(draft, ends, relation, confidence));
}

export function reject(draft: Draft, ends: Ends): void {
  const { source, target } = ends;
  const before = draft.pair(source, target);
  if (!before || isNoMatch(before)) for (const side of SIDES) conceptOf(draft, side, ends[side]);
  const origin = originOf(draft, 'ManualMappingCuration');
  const empty = { source, target, forward: [], backward: [], note: before?.note };
  draft.setPair({ ...empty, origin, decided: true, rejected: true });
}

export function noMatch(draft: Draft, side: Side, iri: string): void {
  conceptOf(draft, side, iri);
  if (draft.state.alignment.mappingsOf(side, iri).length > 0) {
    throw refusal(
      'This concept has mappings. Remove them before you say that it has no match.',
      '该概念已有映射。请先删除映射，再标为无对应。',
      'stale'
    );
  }
  draft.setPair({
    ...endsWith(side, iri, NO_MATCH),
    forward: side === 'source' ? ['mappingRelation'] : [],
    backward: side === 'target' ? ['mappingRelation'] : [],
    origin: originOf(draft, 'ManualMappingCuration'),
    decided: true
  });
}

/** Replaces one end of a pair. A mapping that already stands at the new place keeps its relation. */
export function move(draft: Draft, ends: Ends, side: Side, to: string, relation: Relation): void {
  const before = pairOf(draft, ends);
  const moved = { source: ends.source, target: ends.target, [side]: to };
  conceptOf(draft, side, to);
  if (to === ends[side]) return relate(draft, ends, relation);
  const there = draft.pair(moved.source, moved.target);
  const note = [there?.note, before.note].filter(Boolean).join('\n') || undefined;
  const main = there?.main ?? before.main;
  draft.removePair(ends.source, ends.target);
  recordSuccession(draft, before, moved);
  if (isNoMatch(before)) return noMatch(draft, side, to);
  // The other end may be outdated too, and then still needs its review.
  const outdated = before.outdated?.side === otherSide(side) ? before.outdated : undefined;
  const standing = there && isMapped(there) ? there : related(draft, moved, relation);
  map(draft, { ...standing, note, main, ...(outdated && { outdated }) });
}

/** Changes what is said about a pair besides its relation; as any edit, this withdraws a review. */
export function annotate(draft: Draft, ends: Ends, change: Pick<Pair, 'note' | 'main'>): void {
  draft.setPair({ ...pairOf(draft, ends), ...change, review: undefined });
}

export const isOwnDecision = (pair: Pair, author: string): boolean =>
  pair.decided === true && pair.origin?.author === author;

export function review(
  draft: Draft,
  ends: Ends,
  verdict: Review['verdict'],
  comment?: string
): void {
  const pair = pairOf(draft, ends);
  const reviewer = draft.intent.author;
  if (isOwnDecision(pair, reviewer)) {
    throw refusal(
      'Somebody else must review your decision.',
      '您的决定须由他人审核。',
      'forbidden'
    );
  }
  if (verdict === 'returned' && !comment) {
    throw refusal('Say why you return this decision.', '请说明退回的理由。');
  }
  draft.setPair({ ...pair, review: { verdict, reviewer, date: draft.date, comment } });
}
