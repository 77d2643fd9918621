import { refusal } from '../../core/errors.js';
import { bySide } from '../../core/vocabulary.js';
import { pairIdIn } from '../../decisions/draft.js';
import type { Action } from '../../decisions/history.js';
import type { PairId } from '../../decisions/records.js';
import type { Filter } from '../../decisions/requests.js';
import { saidBy, type Said, type SaidChange } from '../store/history.js';
import {
  among,
  clause,
  conceptsWith,
  valuesOf,
  wordsOf,
  type Condition
} from '../tables/conditions.js';
import type { Snapshot } from '../tables/snapshot.js';
import type { Card, View } from './cards.js';
import type { Page, Window } from './lists.js';

const CHANGES_SHOWN = 100;

export interface ChangeCard {
  source: Card;
  target: Card;
  before?: Said;
  after?: Said;
}

/** A word may be in an action's description, author or reason, or in a concept of a pair that it changed. */
export function historyPage(
  { state }: View,
  { offset, limit }: Window,
  { text, author, firstDay, lastDay }: Filter = {}
): Page<Action> {
  const conditions = wordsOf(text).map((word): Condition => {
    const said =
      "action.description ->> 'en', action.description ->> 'zh', action.author, action.reason";
    const ids = conceptsWith(state, word);
    const [[inSource, list], [inTarget]] = [among('source', ids), among('target', ids)];
    const changed = `action.id IN (SELECT action FROM pair_change WHERE ${inSource} OR ${inTarget})`;
    return [`(instr(folded(concat_ws(' ', ${said})), ?) OR ${changed})`, word, list, list];
  });
  if (author) conditions.push(['action.author = ?', author]);
  if (firstDay ?? lastDay)
    conditions.push([
      "date(action.date, 'localtime') BETWEEN ? AND ?",
      firstDay ?? '0',
      lastDay ?? '9999-12-31'
    ]);
  const found = state.history.actionsWhere(clause(conditions), valuesOf(conditions), limit, offset);
  return { ...found, offset };
}

/** The action with this number, or else the author's last that can be undone. */
export function actionToUndo(
  { state: { history } }: View,
  id: number | undefined,
  author: string
): Action | undefined {
  const action = id === undefined ? history.lastUndoable(author) : history.action(id);
  // Taking back an undo does the undone action again, which needs the same rights.
  const upgrades = history.action(action?.undoes ?? 0)?.kind === 'upgrade';
  return action && upgrades ? { ...action, kind: 'upgrade' } : action;
}

/** The import lists no changes: its pairs are those that stood before their first change. */
function importedPairs({ sql, history, pairs }: Snapshot): SaidChange[] {
  const ids = sql.rows<PairId>('SELECT source, target FROM stated LIMIT ?', CHANGES_SHOWN);
  return ids.flatMap((id) => {
    const first = history.changesOfPair(id, -1).at(-1);
    const after = first ? first.before : saidBy(pairs.withId(id));
    return after ? { ...id, action: 1, after } : [];
  });
}

/** The first pairs that an action changed. */
export function changeCards({ state, cards }: View, id: number): ChangeCard[] {
  const { history, concepts } = state;
  const action = history.action(id);
  if (!action) throw refusal('There is no such action.', '没有这个操作。', 'missing');
  const changes =
    action.kind === 'import' ? importedPairs(state) : history.pairChanges(id, id, CHANGES_SHOWN);
  return changes.map((change) => ({
    ...bySide((side) => cards.concept(side, concepts.withId(change[side]).iri)),
    before: change.before,
    after: change.after
  }));
}

/** A pair with its findings, and everything that happened to it, newest first, back to the import. */
export function pairView({ state, cards }: View, source: string, target: string) {
  const changes = state.history.changesOfPair(pairIdIn(state, { source, target }), CHANGES_SHOWN);
  const first =
    changes.length > 0 ? changes.at(-1)?.before : saidBy(state.alignment.get(source, target));
  const imported = first && changes.length < CHANGES_SHOWN ? [{ action: 1, after: first }] : [];
  return {
    ...cards.pair(source, target),
    findings: state.findings.ofPair(source, target).map((finding) => cards.finding(finding)),
    history: [...changes, ...imported].map(({ action, after }) => ({
      action: state.history.action(action) as Action,
      after
    }))
  };
}

export type PairView = ReturnType<typeof pairView>;
