import {
  bothWays,
  isGuess,
  isRuledOut,
  relationsOf,
  type Outdated,
  type PairContent,
  type PairStatement,
  type Review
} from '../core/pair.js';
import { fromSource, statedContent, summedUp } from '../core/pairing.js';
import { agreementOf, slotsWhere } from '../core/statement.js';
import { SIDES, type Side } from '../core/vocabulary.js';
import { corrected } from './provenance.js';
import {
  keyOf,
  NO_MATCH_ID,
  type EditionIds,
  type PairDecision,
  type PairId,
  type ReadRecord,
  type Records
} from './records.js';

/** A statement of a file that counts, with the editions whose concepts it names. */
export interface HeldStatement extends PairStatement {
  fileId: number;
  since: EditionIds;
  /** It comes from a class number, which says no more than that the pair exists. */
  numbered?: true;
}

/** What a pair depends on besides its own statements. */
export interface OverlaySources {
  /** Those in use. */
  readonly editions: EditionIds;
  record: ReadRecord;
  /** What became of a concept between an edition and the one in use, if that needs review. */
  changeOf(concept: number, since: number): Outdated | undefined;
  /** The class that files mark as a term's main one. */
  statedMain(term: number): number | undefined;
}

export const relationsKey = ({ forward, backward }: PairContent): string =>
  `${forward.toSorted()}|${backward.toSorted()}`;

/** What a review is given for: whose decision it is, its relations and its built number. */
export const reviewedAs = (pair: PairContent): Records['review']['of'] => ({
  decision: pair.decided ? `${pair.origin?.date} ${pair.origin?.author}` : '',
  relations: relationsOf(pair).join(),
  number: pair.givenNumber
});

/** A return holds until someone decides the pair, whatever files go on to say. */
function stillHolds(
  { of, verdict }: Records['review'],
  pair: PairContent,
  renumbered: boolean
): boolean {
  const { decision, relations, number } = reviewedAs(pair);
  // Reviews of early releases name no number, and hold for that of the files.
  if ((renumbered || (verdict === 'approved' && of.number)) && of.number !== number) return false;
  return of.decision === decision && (verdict === 'returned' || of.relations === relations);
}

// Most pairs of a large file hold the very same list of statements.
const contents = new WeakMap<object, PairContent>();

function byFiles(held: readonly HeldStatement[]): PairContent {
  const known = contents.get(held);
  if (known) return known;
  const counted = held.filter(
    (one) =>
      !one.numbered || !held.some((other) => !other.numbered && other.direction === one.direction)
  );
  // A class number that adds no relation still says which number was built.
  const givenNumber = held.findLast((one) => one.numbered && one.givenNumber)?.givenNumber;
  const lacksNumber = givenNumber && !counted.some((one) => one.givenNumber);
  const pair = statedContent(
    lacksNumber ? counted.map((one) => (one.negated ? one : { ...one, givenNumber })) : counted
  );
  if (!pair.statements) {
    contents.set(held, pair);
    return pair;
  }
  const statements = (pair.statements as HeldStatement[]).map(
    ({ fileId, since, numbered, ...rest }) => rest
  );
  return { ...pair, statements };
}

const isSigned = ({ author, justification, confidence, slots, negated }: PairStatement): boolean =>
  (author ?? justification ?? confidence ?? slots ?? negated) !== undefined;

/** Nobody looked at the pair, so the files' records that agree keep their authors, and denials stay. */
function withStatedRecords(pair: PairContent, stated: PairContent): PairContent {
  const kept = (stated.statements ?? summedUp(stated)).filter(
    (one) => isSigned(one) && (one.negated ?? fromSource(one) === pair.forward[0])
  );
  if (kept.length === 0 || isRuledOut(stated)) return pair;
  const added = summedUp(pair).filter(
    ({ direction }) => !kept.some((one) => !one.negated && one.direction === direction)
  );
  // The record that gave the number may be one that goes, and those that stay may lack it.
  const { givenNumber } = pair;
  const numbered = kept.map((one) => (one.negated || !givenNumber ? one : { givenNumber, ...one }));
  return { ...pair, statements: [...numbered, ...added] };
}

/** A record under a review that its file did not give. An objection of its own stays. */
function reviewed(statement: PairStatement, review: Review | undefined): PairStatement {
  const approves = review?.verdict === 'approved';
  if (agreementOf(statement) < 0 || (approves && agreementOf(statement) > 0)) return statement;
  const slots = slotsWhere(statement.slots, (name) => !name.startsWith('review'));
  return { ...statement, slots, reviewer: approves ? review.reviewer : undefined };
}

/** Each record keeps its comment while the note has it. The rest of the note goes to the first of each direction. */
function underNote(
  statements: readonly PairStatement[],
  { rejected }: PairContent,
  note: string
): PairStatement[] {
  // The reason for a denial beside a mapping is no part of the note.
  const noted = statements.filter(({ negated }) => !negated || rejected);
  const lines = note.split('\n');
  const isKept = (comment = ''): boolean => comment.split('\n').every((one) => lines.includes(one));
  const kept = noted.flatMap(({ comment }) =>
    comment && isKept(comment) ? comment.split('\n') : []
  );
  const rest = lines.filter((line) => !kept.includes(line)).join('\n');
  return statements.map((statement) => {
    if (!noted.includes(statement)) return statement;
    const isFirst = noted.find(({ direction }) => direction === statement.direction) === statement;
    const parts = [isKept(statement.comment) && statement.comment, isFirst && rest];
    return { ...statement, comment: parts.filter(Boolean).join('\n') || undefined };
  });
}

function byDecision(id: PairId, decision: PairDecision, stated?: PairContent): PairContent {
  const pair = { origin: corrected(decision.origin), decided: true as const, note: stated?.note };
  if (decision.type === 'relate') {
    const was =
      stated && !isGuess(stated)
        ? { forward: stated.forward, backward: stated.backward }
        : undefined;
    const related = {
      ...pair,
      ...bothWays(decision.relation),
      was,
      givenNumber: stated?.givenNumber ?? decision.givenNumber
    };
    return decision.origin.automatic && stated ? withStatedRecords(related, stated) : related;
  }
  if (decision.type === 'reject') return { ...pair, forward: [], backward: [], rejected: true };
  const said = (side: Side) => (id[side] === NO_MATCH_ID[side] ? [] : ['mappingRelation' as const]);
  return { ...pair, forward: said('source'), backward: said('target') };
}

/** Every record of a mapping has the number that a person gave it, and a file's approval was of another. */
function withNumber(pair: PairContent, number: string | undefined): PairContent {
  if (number === undefined || pair.rejected) return pair;
  const givenNumber = number || undefined;
  const review = givenNumber === pair.givenNumber ? pair.review : undefined;
  const statements = pair.statements?.map((one) => {
    if (one.negated) return one;
    return { ...(review === pair.review ? one : reviewed(one, review)), givenNumber };
  });
  return { ...pair, givenNumber, review, statements };
}

const GRAVITY = ['removed', 'discontinued', 'renamed'];

/** A pair is judged against the earliest of the editions that it was made for. */
function changesSince(id: PairId, editions: EditionIds[], sources: OverlaySources): Outdated[] {
  const found: Outdated[] = [];
  for (const side of SIDES) {
    const compound = sources.record('compound', id[side]);
    const earlier = editions.filter((one) => one[side] !== sources.editions[side]);
    if (earlier.length === 0 && !compound) continue;
    const earliestFirst = earlier.map((one) => one[side]).sort((a, b) => a - b);
    const changeOf = (concept: number) =>
      earliestFirst.map((since) => sources.changeOf(concept, since)).find(Boolean);
    const own = changeOf(id[side]);
    if (own) found.push(own);
    for (const part of compound?.parts ?? []) {
      // Nothing confirms a combination that has lost a part.
      const lost = sources.changeOf(part, compound?.edition ?? 0);
      const change = lost?.change === 'removed' ? lost : changeOf(part);
      if (change) found.push({ ...change, successors: [], part: true });
    }
  }
  return found.sort((a, b) => GRAVITY.indexOf(a.change) - GRAVITY.indexOf(b.change));
}

/** A pair as it stands: what files state of it, overlaid by what people decided and noted. */
export function overlay(
  id: PairId,
  held: readonly HeldStatement[],
  sources: OverlaySources
): PairContent | undefined {
  const key = keyOf(id);
  const decision = sources.record('decision', key);
  const stated = held.length > 0 ? byFiles(held) : undefined;
  const related = decision ? byDecision(id, decision, stated) : stated;
  if (!related || decision?.type === 'remove') return undefined;
  const number = sources.record('number', key);
  const pair = withNumber(related, number);

  const mapped =
    !pair.rejected && id.source !== NO_MATCH_ID.source && id.target !== NO_MATCH_ID.target;
  const editions = decision ? [decision.since] : held.map(({ since }) => since);
  const queued = !decision && sources.record('queued', key);
  const changes = mapped
    ? changesSince(id, queued ? [queued, ...editions] : editions, sources)
    : [];

  const given = sources.record('review', key);
  const note = sources.record('note', key);
  const marked =
    sources.record('main', id.source) ?? (stated?.main && sources.statedMain(id.source));
  const main = (mapped && marked === id.target) || undefined;
  if (!given && note === undefined && main === pair.main && changes.length === 0) return pair;

  let { review } = pair;
  let lapsed = changes.length > 0;
  if (given && stillHolds(given, pair, number !== undefined)) {
    const { of, since, ...own } = given;
    review = own;
    lapsed ||= mapped && changesSince(id, [since], sources).length > 0;
  }
  // An approval was given to the concepts as they were.
  if (lapsed && review?.verdict === 'approved') review = undefined;
  return {
    ...pair,
    statements:
      pair.statements &&
      (note === undefined ? pair.statements : underNote(pair.statements, pair, note)).map(
        (statement) => (review === pair.review ? statement : reviewed(statement, review))
      ),
    note: (note ?? pair.note) || undefined,
    main,
    review,
    outdated: changes.length > 0 ? changes : undefined
  };
}
