import { isNoMatch } from '../../../core/pair.js';
import { statementsOf } from '../../../core/pairing.js';
import type { Statement } from '../../../core/statement.js';
import { reviewedAs } from '../../../decisions/overlay.js';
import type { Action } from '../../../decisions/history.js';
import {
  keyOf,
  type PairDecision,
  type PairId,
  type RecordChanges
} from '../../../decisions/records.js';
import type { OldNames, OldPair } from './names.js';

export interface OldPairChange {
  id: PairId;
  before?: OldPair;
  after?: OldPair;
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The statements that a file brought to a pair. */
export function newStatements({ before, after }: OldPairChange): Statement[] {
  if (!after || after.decided) return [];
  const own = {
    ...after,
    outdated: undefined,
    note: after.note === before?.note ? undefined : after.note,
    main: before?.main ? undefined : after.main,
    review: same(after.review, before?.review) ? undefined : after.review
  };
  if (after.rejected) return before ? [] : statementsOf(own);
  const forward = after.forward.filter((relation) => !before?.forward.includes(relation));
  const backward = after.backward.filter((relation) => !before?.backward.includes(relation));
  return statementsOf({ ...own, forward, backward });
}

function decisionOf(pair: OldPair, names: OldNames): PairDecision {
  const { outdated, origin = {}, forward } = pair;
  const earlier = outdated && names.editionBefore(outdated);
  const made = {
    origin,
    since: earlier ? { ...names.inUse, [outdated.side]: earlier } : names.inUse
  };
  if (pair.rejected) return { type: 'reject', ...made };
  return isNoMatch(pair)
    ? { type: 'noMatch', ...made }
    : { type: 'relate', relation: forward[0], ...made };
}

/** Splits a person's change to a pair into the records that it stands for. */
export function convertDecision(
  draft: RecordChanges,
  { id, before, after }: OldPairChange,
  { author, date, automatic }: Action,
  names: OldNames
): void {
  const key = keyOf(id);
  if (!after) {
    const origin = {
      author,
      date,
      justification: 'ManualMappingCuration',
      ...(automatic && { automatic })
    };
    draft.set('decision', key, { type: 'remove', origin, since: names.inUse });
  } else if (
    after.decided &&
    !same([after.origin, after.forward], [before?.origin, before?.forward])
  ) {
    draft.set('decision', key, decisionOf(after, names));
  }
  if (after?.note !== before?.note) draft.set('note', key, after?.note ?? '');
  if (after?.main && !before?.main) draft.set('main', id.source, id.target);
  else if (before?.main && !after?.main && !draft.has('main', id.source))
    draft.set('main', id.source, 0);
  if (same(after?.review, before?.review)) return;
  const review = after?.review && {
    ...after.review,
    of: reviewedAs({ ...after, outdated: undefined })
  };
  draft.set('review', key, review && { ...review, since: names.inUse });
}
