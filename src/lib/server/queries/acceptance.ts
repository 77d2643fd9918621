import { mean } from 'd3-array';
import type { View } from './cards.js';

/** The latest terms count, as the matcher improves and old decisions say little of it. */
const MOST_TERMS = 200;
const MOST_ACTIONS = 2000;
/** With fewer terms a percentage would be mostly chance. */
const FEWEST_FOR_A_RATE = 20;

const STANDS = `action.kind <> 'undo' AND NOT EXISTS (SELECT 1 FROM action AS later WHERE later.undoes = action.id)`;

// A term keeps its stored proposals when it is settled. A bulk action is nobody's judgement of one of them.
const FIRST_DECISIONS = `
  WITH first AS (
    SELECT source, min(action.id) AS id FROM action
    JOIN pair_change ON pair_change.action = action.id
    WHERE action.id > (SELECT max(id) FROM action) - ? AND action.kind = 'decision' AND ${STANDS}
      AND before IS NULL AND after IS NOT NULL
    GROUP BY source
  )
  SELECT confidence, EXISTS (
    SELECT 1 FROM pair_change AS change
    WHERE (change.target, change.source, change.action) = (proposal.target, first.source, first.id)
      AND json_array_length(after, '$.forward') + json_array_length(after, '$.backward') > 0
  ) AS accepted
  FROM first JOIN proposal ON proposal.source = first.source AND rank = 0
  WHERE NOT EXISTS (
    SELECT 1 FROM pair_change AS change JOIN action ON action.id = change.action
    WHERE (change.target, change.source) = (proposal.target, first.source)
      AND action.id < first.id AND ${STANDS}
  )
  ORDER BY first.id DESC LIMIT ?`;

/**
 * How the stored first proposals have fared with people: of the terms decided one at a time, how many
 * had theirs accepted by the first decision, and the confidence that the matcher had stated.
 */
export function acceptance({ state }: View) {
  const rows = state.sql.rows<{ confidence: number; accepted: number }>(
    FIRST_DECISIONS,
    MOST_ACTIONS,
    MOST_TERMS
  );
  return {
    terms: rows.length,
    accepted: rows.filter(({ accepted }) => accepted).length,
    expected: mean(rows, ({ confidence }) => confidence) ?? 0,
    enough: rows.length >= FEWEST_FOR_A_RATE
  };
}

export type Acceptance = ReturnType<typeof acceptance>;
