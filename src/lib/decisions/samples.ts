import { withEnd, type Ends } from '../core/pair.js';
import { refines } from '../core/relations.js';
import type { Outcome } from '../reconcile/index.js';
import { pairIdIn, type WorkspaceState } from './draft.js';
import { keyOf } from './records.js';
import type { Decision } from './requests.js';
import type { Tally } from './tally.js';

/** What a bulk action would do to one pair. */
export type Suggestion = Extract<Decision, { type: 'relate' | 'move' | 'remove' }>;

export const isSuggestion = (decision: Decision): decision is Suggestion =>
  decision.type === 'relate' || decision.type === 'move' || decision.type === 'remove';

export const outcomeOf = (suggestion: Suggestion): Outcome =>
  suggestion.type === 'relate' ? suggestion.relation : suggestion.type;

/** What a person made of a suggestion; nothing, when they could not tell. */
export interface Judgement {
  suggested: Outcome;
  chosen?: Outcome;
  right: boolean;
}

/** The evidence behind a bulk action. Workspaces store this shape. */
export interface SampleRecord extends Tally {
  id: number;
  /** How many suggestions it was drawn from. */
  among: number;
  pairs: (Judgement & { source: string; target: string; name: string })[];
}

/** The decision on a pair that was made after a moment, if one stands. */
export function decisionSince(state: WorkspaceState, ends: Ends, date: string) {
  const decision = state.record('decision', keyOf(pairIdIn(state, ends)));
  return decision && (decision.origin.date ?? '') > date ? decision : undefined;
}

/**
 * Read from the decisions that stand, so that an undo takes a judgement back. `actionsOn` gives the
 * actions on a pair that stand since the sample was drawn.
 */
export function judgementOf(
  state: WorkspaceState,
  suggestion: Suggestion,
  since: string,
  actionsOn: (ends: Ends) => { id: number; automatic: boolean }[]
): Judgement | undefined {
  const decision = decisionSince(state, suggestion, since);
  const actions = decision ? actionsOn(suggestion) : [];
  // Who corrects a bulk action picks the pair, and so is no part of a random sample.
  if (!decision || actions.some(({ automatic }) => automatic)) return undefined;
  const suggested = outcomeOf(suggestion);
  if (decision.type === 'relate') {
    const chosen = decision.relation;
    const right =
      suggestion.type === 'relate' &&
      (chosen === suggestion.relation || refines(chosen, suggestion.relation));
    return { suggested, chosen, right };
  }
  const moved = suggestion.type === 'move' && withEnd(suggestion, suggestion.side, suggestion.to);
  const chosen =
    moved && actionsOn(moved).some(({ id }) => id === actions[0]?.id) ? 'move' : 'remove';
  return { suggested, chosen, right: chosen === suggested };
}
