import { Alignment } from './alignment.js';
import { namespaceOf } from './namespaces.js';
import {
  pairKey,
  type Direction,
  type Ends,
  type Pair,
  type PairContent,
  type PairStatement
} from './pair.js';
import { inverse, RELATIONS, type Relation } from './relations.js';
import { agreementOf, NO_MATCH, type Provenance, type Statement } from './statement.js';
import { isBlank } from './term.js';
import { bySide, otherSide, type Side, type Vocabulary } from './vocabulary.js';

/** The IRIs that belong to one side. */
export interface Membership {
  namespaces: ReadonlySet<string>;
  describes(iri: string): boolean;
}

export function membershipOf({ concepts }: Vocabulary): Membership {
  const namespaces = new Set<string>();
  let last: string | undefined;
  for (const iri of concepts.keys()) {
    const namespace = namespaceOf(iri);
    if (namespace !== last && !isBlank(iri)) namespaces.add((last = namespace));
  }
  return { namespaces, describes: (iri) => concepts.has(iri) };
}

/** Tells which way a mapping runs between the two sides; undefined when it is not between them. */
export function directionByMembership(
  sides: Record<Side, Membership>
): (subject: string, object: string) => Direction | undefined {
  const holds = (side: Side, iri: string): boolean => {
    if (iri === NO_MATCH) return true;
    const [own, other] = [sides[side], sides[otherSide(side)]];
    if (isBlank(iri)) return own.describes(iri);
    const namespace = namespaceOf(iri);
    if (!own.namespaces.has(namespace)) return false;
    // Only a namespace that both sides use needs the slow look among the concepts.
    return !other.namespaces.has(namespace) || own.describes(iri) || !other.describes(iri);
  };
  return (subject, object) => {
    if (holds('source', subject) && holds('target', object)) return 'forward';
    return holds('target', subject) && holds('source', object) ? 'backward' : undefined;
  };
}

export const directionFinder = (sides: Record<Side, Vocabulary>) =>
  directionByMembership(bySide((side) => membershipOf(sides[side])));

/** A file often types the other side's concepts without describing them; they are not its own. */
export function withoutStubsOf(other: Vocabulary, vocabulary: Vocabulary): Vocabulary {
  const own = [...vocabulary.concepts.values()].filter(
    ({ iri, labels, notation }) =>
      labels.length > 0 || notation !== undefined || !other.concepts.has(iri)
  );
  if (own.length === vocabulary.concepts.size) return vocabulary;
  return { ...vocabulary, concepts: new Map(own.map((concept) => [concept.iri, concept])) };
}

export const endsOfStatement = (
  { subject, object }: Pick<Statement, 'subject' | 'object'>,
  direction: Direction
): Ends =>
  direction === 'forward'
    ? { source: subject, target: object }
    : { source: object, target: subject };

export const inPair = (
  { subject, object, ...rest }: Statement,
  direction: Direction
): PairStatement => ({ ...rest, direction });

const PROVENANCE = [
  'file',
  'author',
  'date',
  'justification',
  'confidence',
  'automatic',
  'slots'
] as const;
export const DETAILS = [...PROVENANCE.slice(1), 'comment', 'reviewer', 'givenNumber'] as const;

function provenanceOf(statement: PairStatement): Provenance {
  const provenance: Record<string, unknown> = {};
  for (const key of PROVENANCE) if (statement[key] !== undefined) provenance[key] = statement[key];
  return provenance;
}

/** Whether the first statement says all that the second does, whichever files they are in. */
export const covers = (one: PairStatement, other: PairStatement): boolean =>
  one.direction === other.direction &&
  one.relation === other.relation &&
  one.negated === other.negated &&
  (DETAILS.every((key) => other[key] === undefined) ||
    DETAILS.every(
      (key) =>
        other[key] === one[key] ||
        (key === 'slots' && JSON.stringify(other.slots) === JSON.stringify(one.slots))
    ));

// Most directions hold one relation or none, and all those pairs can share these lists.
const NO_RELATION: readonly Relation[] = [];
const ONE_RELATION = new Map(RELATIONS.map((relation) => [relation, [relation]]));

export const fromSource = ({ direction, relation }: PairStatement): Relation =>
  direction === 'forward' ? relation : inverse(relation);

type Unfinished = { -readonly [Key in keyof PairContent]: PairContent[Key] };

/** What files say of two concepts. A pair that they only deny is rejected. */
export function statedContent(all: readonly PairStatement[]): PairContent {
  const statements = all.filter(
    (one, i) =>
      !all.some((other, j) => j !== i && covers(other, one) && (j < i || !covers(one, other)))
  );
  const asserted = statements.filter(({ negated }) => !negated);
  const pair: Unfinished = { forward: NO_RELATION, backward: NO_RELATION };
  if (asserted.length === 0) pair.rejected = true;
  const denials = statements.filter(({ negated }) => negated);
  const denied = [...new Set(denials.map(fromSource))];
  if (denied.length > 0 && !(pair.rejected && denied.includes('mappingRelation')))
    pair.denied = denied;
  let apart = !!pair.denied || denials.some(({ direction }) => direction === 'backward');
  for (const statement of pair.rejected ? statements : asserted) {
    const { direction, relation, comment, givenNumber, reviewer } = statement;
    const stated = pair[direction];
    if (!pair.rejected && !stated.includes(relation)) {
      pair[direction] = (stated.length === 0 && ONE_RELATION.get(relation)) || [
        ...stated,
        relation
      ];
    }
    const origin = direction === 'forward' || pair.rejected ? 'origin' : 'backwardOrigin';
    apart ||= !!(pair[origin] ?? comment ?? reviewer ?? statement.slots?.reviewer_agreement);
    pair[origin] ??= provenanceOf(statement);
    if (comment && !pair.note?.includes(comment)) {
      pair.note = pair.note ? `${pair.note}\n${comment}` : comment;
    }
    if (givenNumber) pair.givenNumber = givenNumber;
  }
  if (all.some(({ main, negated }) => main && !negated)) pair.main = true;
  if (!apart) return pair;
  const counted = pair.rejected ? statements : asserted;
  const reviewed = counted.filter((one) => agreementOf(one) > 0);
  const disputed = counted.find((one) => agreementOf(one) < 0);
  if (
    disputed ??
    counted.every((one) => reviewed.some((other) => fromSource(one) === fromSource(other)))
  ) {
    const { reviewer = '', date = '', slots } = disputed ?? reviewed[0];
    pair.review = {
      verdict: disputed ? 'returned' : 'approved',
      reviewer,
      date: slots?.review_date?.[0] ?? date
    };
  }
  return { ...pair, statements };
}

/** Sorts statements into pairs, and keeps those that are not between the two sides. */
export function align(
  source: Vocabulary,
  target: Vocabulary,
  statements: Iterable<Statement>
): Alignment {
  const outside: Statement[] = [];
  const directionOf = directionFinder({ source, target });
  const stated = new Map<string, [Ends, ...PairStatement[]]>();
  for (const statement of statements) {
    const direction = !statement.elsewhere && directionOf(statement.subject, statement.object);
    if (!direction) {
      outside.push(statement);
      continue;
    }
    const ends = endsOfStatement(statement, direction);
    const key = pairKey(ends.source, ends.target);
    const known = stated.get(key);
    if (known) known.push(inPair(statement, direction));
    else stated.set(key, [ends, inPair(statement, direction)]);
  }
  const pairs = Array.from(stated.values(), ([ends, ...own]) => ({
    ...ends,
    ...statedContent(own)
  }));
  return new Alignment(source, target, pairs, outside);
}

/** What a tool chose has no author. Whoever applied it is the record's creator, in SSSOM's sense. */
function credited({ author, ...origin }: Provenance = {}): Provenance {
  if (!origin.automatic || !origin.slots?.mapping_tool)
    return { ...origin, ...(author && { author }) };
  return { ...origin, slots: { ...origin.slots, ...(author && { creator_label: [author] }) } };
}

/** The statements of a pair that has one origin for each direction. */
export function summedUp(pair: PairContent): PairStatement[] {
  const { note, givenNumber, review } = pair;
  const own = pair.decided ? credited(pair.origin) : pair.origin;
  const shared = {
    ...(note && { comment: note }),
    ...(givenNumber && { givenNumber }),
    ...(review?.verdict === 'approved' && { reviewer: review.reviewer })
  };
  const forward = { ...shared, ...own, direction: 'forward' as const };
  if (pair.rejected) return [{ ...forward, relation: 'mappingRelation', negated: true }];
  const origin = pair.backwardOrigin ?? own;
  const backward = { ...shared, ...origin, direction: 'backward' as const };
  return [
    ...pair.forward.map((relation) => ({ ...forward, relation })),
    ...pair.backward.map((relation) => ({ ...backward, relation }))
  ];
}

/** The statements that a pair holds, denials included. */
export const statementsOf = (pair: Pair): Statement[] =>
  (pair.statements ?? summedUp(pair)).map(({ direction, main, ...statement }) => ({
    ...statement,
    subject: direction === 'forward' ? pair.source : pair.target,
    object: direction === 'forward' ? pair.target : pair.source,
    ...(pair.main && !statement.negated && { main: true }),
    ...(pair.outdated && { queued: true })
  }));
