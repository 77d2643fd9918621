import { pairKey, type Pair } from '../../core/pair.js';
import type { Action } from '../store/journal.js';
import { decodePair } from '../store/records.js';
import { pairChangesOf } from '../workspace/exports.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Card, Cards } from './cards.js';

const CHANGES_SHOWN = 100;

/** What a pair said at one time. */
export type Said = Pick<Pair, 'forward' | 'backward' | 'rejected'>;

export interface ChangeCard {
  source: Card;
  target: Card;
  before?: Said;
  after?: Said;
}

const said = (pair: Pair | undefined): Said | undefined =>
  pair && { forward: pair.forward, backward: pair.backward, rejected: pair.rejected };

/** The first pairs that an action changed. */
export const changeCards = (workspace: Workspace, cards: Cards, action: Action): ChangeCard[] =>
  pairChangesOf(workspace, action, CHANGES_SHOWN).map(({ source, target, before, after }) => ({
    source: cards.concept('source', source),
    target: cards.concept('target', target),
    before: said(before),
    after: said(after)
  }));

/** Everything that happened to one pair, newest first, back to its imported statements. */
export function pairHistory(
  { journal, state }: Workspace,
  source: string,
  target: string
): { action: Action; after?: Said }[] {
  const key = pairKey(source, target);
  const entries = [];
  let change = journal.change(state.revision('pair', key));
  for (; change && entries.length < CHANGES_SHOWN; change = journal.change(change.previous)) {
    const action = journal.action(change.action);
    const after = change.value ? said(decodePair(key, change.value)) : undefined;
    if (action) entries.push({ action, after });
  }
  return entries;
}
