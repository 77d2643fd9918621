import { Alignment } from './alignment.js';
import { namespaceOf } from './namespaces.js';
import type { Pair } from './pair.js';
import { RELATIONS, type Relation } from './relations.js';
import { NO_MATCH, type Provenance, type Statement } from './statement.js';
import { isBlank } from './term.js';
import { otherSide, SIDES, type Side, type Vocabulary } from './vocabulary.js';

export type Direction = 'forward' | 'backward';

/** Tells which way a mapping runs between the two sides; undefined when it is not between them. */
export function directionFinder(
  sides: Record<Side, Vocabulary>
): (subject: string, object: string) => Direction | undefined {
  const namespaces = { source: namespacesOf(sides.source), target: namespacesOf(sides.target) };
  const describes = (side: Side, iri: string): boolean => sides[side].concepts.has(iri);
  const holds = (side: Side, iri: string): boolean => {
    if (iri === NO_MATCH) return true;
    if (isBlank(iri)) return describes(side, iri);
    const namespace = namespaceOf(iri);
    if (!namespaces[side].has(namespace)) return false;
    // Only a namespace that both sides use needs the slow look among the concepts.
    const other = otherSide(side);
    return !namespaces[other].has(namespace) || describes(side, iri) || !describes(other, iri);
  };
  return (subject, object) => {
    if (holds('source', subject) && holds('target', object)) return 'forward';
    return holds('target', subject) && holds('source', object) ? 'backward' : undefined;
  };
}

function namespacesOf(vocabulary: Vocabulary): Set<string> {
  const found = new Set<string>();
  for (const iri of vocabulary.concepts.keys()) if (!isBlank(iri)) found.add(namespaceOf(iri));
  return found;
}

/** A file often types the other side's concepts without describing them; they are not its own. */
export function dropStubsOf({ concepts }: Vocabulary, other: Vocabulary): void {
  for (const concept of concepts.values()) {
    const bare = concept.labels.length === 0 && concept.notation === undefined;
    if (bare && other.concepts.has(concept.iri)) concepts.delete(concept.iri);
  }
}

export function dropForeignStubs(sides: Record<Side, Vocabulary>): void {
  for (const side of SIDES) dropStubsOf(sides[side], sides[otherSide(side)]);
}

type Unfinished = { -readonly [Key in keyof Pair]: Pair[Key] };

const PROVENANCE = ['file', 'author', 'date', 'justification', 'confidence', 'automatic'] as const;

function provenanceOf(statement: Statement): Provenance {
  const { file, author, date, justification, confidence, automatic } = statement;
  if ((author ?? date ?? justification ?? confidence ?? automatic) === undefined)
    return file === undefined ? {} : { file };
  return Object.fromEntries(
    PROVENANCE.filter((key) => statement[key] !== undefined).map((key) => [key, statement[key]])
  );
}

// Most directions hold one relation or none, and all those pairs can share these lists.
const NO_RELATION: readonly Relation[] = [];
const ONE_RELATION = new Map(RELATIONS.map((relation) => [relation, [relation]]));

function emptyPair({ subject, object }: Statement, direction: Direction): Unfinished {
  const [source, target] = direction === 'forward' ? [subject, object] : [object, subject];
  return { source, target, forward: NO_RELATION, backward: NO_RELATION };
}

function addStatement(pair: Unfinished, statement: Statement, direction: Direction): Pair {
  const { relation, comment, givenNumber, reviewer } = statement;
  const stated = pair[direction];
  if (!statement.negated && !stated.includes(relation)) {
    pair[direction] = (stated.length === 0 && ONE_RELATION.get(relation)) || [...stated, relation];
  }
  if (pair.forward.length + pair.backward.length === 0) pair.rejected = true;
  else if (pair.rejected) delete pair.rejected;
  const origin = direction === 'forward' ? 'origin' : 'backwardOrigin';
  const provenance = provenanceOf(statement);
  pair[origin] = pair[origin] ? { ...provenance, ...pair[origin] } : provenance;
  if (comment && !pair.note?.includes(comment)) {
    pair.note = pair.note ? `${pair.note}\n${comment}` : comment;
  }
  if (statement.main) pair.main = true;
  if (givenNumber) pair.givenNumber = givenNumber;
  if (reviewer) pair.review = { verdict: 'approved', reviewer, date: statement.date ?? '' };
  return pair;
}

/** The pair with one more statement in it. */
export const withStatement = (
  known: Pair | undefined,
  statement: Statement,
  direction: Direction
): Pair =>
  addStatement(known ? { ...known } : emptyPair(statement, direction), statement, direction);

/** Sorts statements into pairs, and keeps those that are not between the two sides. */
export function align(
  source: Vocabulary,
  target: Vocabulary,
  statements: Iterable<Statement>
): Alignment {
  const outside: Statement[] = [];
  const alignment = new Alignment(source, target, [], outside);
  const directionOf = directionFinder({ source, target });
  for (const statement of statements) {
    const { subject, object } = statement;
    const direction = directionOf(subject, object);
    if (!direction) {
      outside.push(statement);
      continue;
    }
    const known =
      direction === 'forward' ? alignment.get(subject, object) : alignment.get(object, subject);
    // Nobody else holds these pairs yet, so they may change in place.
    const pair = addStatement(known ?? emptyPair(statement, direction), statement, direction);
    if (!known) alignment.set(pair);
  }
  return alignment;
}

/** The statements that a pair holds. A rejection is one negated statement. */
export function statementsOf(pair: Pair): Statement[] {
  const { source, target, review } = pair;
  const shared = {
    ...(pair.note && { comment: pair.note }),
    ...(pair.main && { main: pair.main }),
    ...(pair.givenNumber && { givenNumber: pair.givenNumber }),
    ...(review?.verdict === 'approved' && { reviewer: review.reviewer })
  };
  const forward = { ...shared, ...pair.origin, subject: source, object: target };
  if (pair.rejected) return [{ ...forward, relation: 'mappingRelation', negated: true }];
  const origin = pair.backwardOrigin ?? pair.origin;
  const backward = { ...shared, ...origin, subject: target, object: source };
  return [
    ...pair.forward.map((relation) => ({ ...forward, relation })),
    ...pair.backward.map((relation) => ({ ...backward, relation }))
  ];
}
