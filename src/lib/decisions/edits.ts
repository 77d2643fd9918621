import { isBuiltOn } from '../core/building/index.js';
import type { Concept } from '../core/concept.js';
import { refusal } from '../core/errors.js';
import {
  bothWays,
  denies,
  endsWith,
  isMapped,
  isNoMatch,
  withEnd,
  type Ends,
  type Pair,
  type Review
} from '../core/pair.js';
import type { Relation } from '../core/relations.js';
import { NO_MATCH } from '../core/statement.js';
import { otherSide, SIDES, type Side } from '../core/vocabulary.js';
import { pairIdIn, type Draft } from './draft.js';
import { classIn, dropNumber, numberFits, setNumber } from './numbers.js';
import { reviewedAs } from './overlay.js';
import { groundsOfTool } from './provenance.js';
import { keyOf, type PairId } from './records.js';

export function describedConcept({ state }: Draft, side: Side, iri: string): Concept {
  const concept = state.alignment.concept(side, iri);
  if (concept) return concept;
  throw refusal(
    `${iri} is not in the ${side} vocabulary.`,
    `${side === 'source' ? '源' : '目标'}词表中没有 ${iri}。`,
    'missing'
  );
}

const pairAt = ({ state }: Draft, { source, target }: Ends) => state.alignment.get(source, target);

function standingPair(draft: Draft, ends: Ends): Pair {
  const pair = pairAt(draft, ends);
  if (pair) return pair;
  throw refusal('There is no such pair.', '没有这一对映射。', 'missing');
}

function signed(
  { intent, date, state }: Draft,
  justification = 'ManualMappingCuration',
  confidence?: number
) {
  const { author, automatic } = intent;
  const origin = { author, date, justification, confidence, ...(automatic && { automatic }) };
  return { origin, since: state.editions };
}

function unmap(draft: Draft, ends: Ends, type: 'remove' | 'reject'): void {
  const id = pairIdIn(draft.state, ends);
  draft.decide(id, { type, ...signed(draft) });
  dropNumber(draft, ends);
  if (draft.state.record('main', id.source) === id.target) draft.set('main', id.source, undefined);
}

export function remove(draft: Draft, ends: Ends): void {
  standingPair(draft, ends);
  unmap(draft, ends, 'remove');
}

export function reject(draft: Draft, ends: Ends): void {
  const before = pairAt(draft, ends);
  if (!before || isNoMatch(before))
    for (const side of SIDES) describedConcept(draft, side, ends[side]);
  unmap(draft, ends, 'reject');
}

/** A queued pair that someone confirms names the successor of its old concept (CNKOS 11.1.3). */
function recordSuccession(draft: Draft, pair: Pair, confirmed: Side, iri: string): void {
  const { state } = draft;
  for (const { side, old, absorbedBy, part } of pair.outdated ?? []) {
    // An ancestor that takes over a removed class's terms is not that class's new form.
    if (side !== confirmed || part || [old.iri, absorbedBy].includes(iri)) continue;
    const successor = state.idOf(side, iri) ?? 0;
    const edition = state.editions[side];
    draft.set('succession', `${successor} ${old.iri}`, { side, successor, old: old.iri, edition });
  }
}

/** Maps two concepts both ways, which ends any "no match" of either. */
export function map(
  draft: Draft,
  ends: Ends,
  id: PairId,
  {
    relation,
    confidence,
    since = draft.state.editions
  }: { relation: Relation; confidence?: number; since?: PairId }
): void {
  const before = pairAt(draft, ends);
  const { automatic, byTool } = draft.intent;
  // One relation for a whole selection is a person's choice, but not made pair by pair.
  const { origin: own } = signed(draft, automatic ? 'UnspecifiedMatching' : undefined, confidence);
  const origin = { ...own, ...(byTool && groundsOfTool(before, relation, confidence)) };
  const isOwn = before?.givenNumber && draft.state.record('number', keyOf(id)) !== undefined;
  const givenNumber = isOwn || before?.rejected ? undefined : before?.givenNumber;
  draft.decide(id, { type: 'relate', relation, origin, since, givenNumber });
  draft.onMapped?.({ source: ends.source, target: ends.target, ...bothWays(relation) });
  for (const side of SIDES) {
    const unmatched = endsWith(side, ends[side], NO_MATCH);
    if (pairAt(draft, unmatched)) unmap(draft, unmatched, 'remove');
  }
}

/** Whether both ends are described, and neither is a combination that has lost a part. */
export const canMap = ({ alignment }: Draft['state'], ends: Ends): boolean =>
  SIDES.every((side) => alignment.concept(side, ends[side])) &&
  !alignment
    .get(ends.source, ends.target)
    ?.outdated?.some(({ part, change }) => part && change === 'removed');

/** Whether a new edition gave the class another number, so that confirming it ends the built one. */
export function losesNumber(draft: Draft, ends: Ends): boolean {
  const pair = pairAt(draft, ends);
  const found = pair?.givenNumber && pair.outdated && classIn(draft.state, ends);
  return !!found && !isBuiltOn(pair.givenNumber, found.concept);
}

export function relate(draft: Draft, ends: Ends, relation: Relation, confidence?: number): void {
  for (const side of SIDES) describedConcept(draft, side, ends[side]);
  if (!canMap(draft.state, ends)) {
    throw refusal(
      'A part of this combination is no longer in the vocabulary. Remove the mapping and combine again.',
      '该组配的成分已不在词表中。请删除此映射后重新组配。'
    );
  }
  const before = pairAt(draft, ends);
  if (before) for (const side of SIDES) recordSuccession(draft, before, side, ends[side]);
  map(draft, ends, pairIdIn(draft.state, ends), { relation, confidence });
  if (losesNumber(draft, ends)) setNumber(draft, ends, '');
}

/** For a concept whose mappings all go in the same action. */
export function recordNoMatch(draft: Draft, side: Side, iri: string): void {
  describedConcept(draft, side, iri);
  const id = pairIdIn(draft.state, endsWith(side, iri, NO_MATCH));
  draft.decide(id, { type: 'noMatch', ...signed(draft) });
}

export function noMatch(draft: Draft, side: Side, iri: string): void {
  if (draft.state.alignment.mappingsOf(side, iri).length > 0) {
    throw refusal(
      'This concept has mappings. Remove them before you say that it has no match.',
      '该概念已有映射。请先删除映射，再标为无对应。',
      'stale'
    );
  }
  recordNoMatch(draft, side, iri);
}

/** Replaces one end of a pair. A mapping that already stands at the new place keeps its relation. */
export function move(draft: Draft, ends: Ends, side: Side, to: string, relation: Relation): void {
  const { state } = draft;
  const before = standingPair(draft, ends);
  describedConcept(draft, side, to);
  if (to === ends[side]) return relate(draft, ends, relation);
  const moved = withEnd(ends, side, to);
  const [id, there] = [pairIdIn(state, moved), pairAt(draft, moved)];
  if (there?.rejected && denies(there, relation)) {
    const who = there.origin?.author ?? there.origin?.file;
    throw refusal(
      `Not saved: ${who} rejected the pair that this would move to. Look at it, then decide again.`,
      `未保存：要改成的那对映射已被 ${who} 否决。请查看后重新决定。`,
      'stale'
    );
  }
  unmap(draft, ends, 'remove');
  if (isNoMatch(moved)) return noMatch(draft, side, to);
  recordSuccession(draft, before, side, to);
  if ((there && !there.rejected) || draft.has('decision', keyOf(id))) draft.restOn(id);
  else {
    // The other end may be queued too, and then still needs its review.
    const other = otherSide(side);
    const queued = before.outdated?.find((one) => one.side === other)?.since;
    map(draft, moved, id, {
      relation,
      since: { ...state.editions, ...(queued && { [other]: queued }) }
    });
  }
  const own = there?.note ?? state.record('note', keyOf(id));
  if (before.note) draft.set('note', keyOf(id), [own, before.note].filter(Boolean).join('\n'));
  if (!there?.givenNumber && numberFits(draft, before, moved))
    draft.set('number', keyOf(id), before.givenNumber);
  const hasMain = side === 'source' && state.alignment.pairsOf(side, to).some(({ main }) => main);
  if (before.main && !hasMain) draft.set('main', id.source, id.target);
}

/** A note outlives its mapping, and can be changed or cleared without one. */
export function note(draft: Draft, ends: Ends, text: string): void {
  const key = keyOf(pairIdIn(draft.state, ends));
  if (!draft.state.record('note', key)) standingPair(draft, ends);
  draft.set('note', key, text);
}

/** Changes the built number of a mapping, and leaves its relations as they are. */
export function renumber(draft: Draft, ends: Ends, number: string): string {
  if (!isMapped(standingPair(draft, ends)))
    throw refusal('Only a mapping can have a built number.', '只有映射才能有组配类号。');
  draft.restOn(pairIdIn(draft.state, ends));
  return setNumber(draft, ends, number);
}

export function flag(draft: Draft, ends: Ends, flagged: boolean): void {
  if (flagged) standingPair(draft, ends);
  draft.set('flag', keyOf(pairIdIn(draft.state, ends)), flagged || undefined);
}

export function markMain(draft: Draft, ends: Ends, main: boolean): void {
  const pair = standingPair(draft, ends);
  const id = pairIdIn(draft.state, ends);
  if (main && !isMapped(pair))
    throw refusal('Only a mapping can be the main one.', '只有映射才能设为主要类号。');
  if (main) draft.restOn(id);
  if (main || pair.main) draft.set('main', id.source, main ? id.target : 0);
}

export const isOwnDecision = (pair: Pair, author: string): boolean =>
  pair.decided === true && pair.origin?.author === author;

export function review(
  draft: Draft,
  ends: Ends,
  verdict: Review['verdict'],
  comment?: string
): void {
  const { state, date, intent } = draft;
  const pair = standingPair(draft, ends);
  if (isOwnDecision(pair, intent.author)) {
    throw refusal(
      'Somebody else must review your decision.',
      '您的决定须由他人审核。',
      'forbidden'
    );
  }
  if (verdict === 'returned' && !comment) {
    throw refusal('Say why you return this decision.', '请说明退回的理由。');
  }
  if (verdict === 'approved' && pair.outdated) {
    throw refusal(
      'A new edition changed this pair. Somebody must confirm or move it before it is approved.',
      '这对映射因改版待复核，须先确认或改正，才能审核通过。',
      'stale'
    );
  }
  const id = pairIdIn(state, ends);
  draft.restOn(id);
  const given = { verdict, reviewer: intent.author, date, comment };
  draft.set('review', keyOf(id), { ...given, of: reviewedAs(pair), since: state.editions });
}
