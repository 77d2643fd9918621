import { denies } from '../../core/pair.js';
import type { Relation } from '../../core/relations.js';
import { placeOf, RANKS, type ConceptRow } from './concepts.js';
import type { Snapshot } from './snapshot.js';

export interface StoredProposal {
  target: number;
  relation: Relation;
  confidence: number;
}

export interface OpenTermRow {
  source: number;
  target: number | null;
  relation: Relation | null;
  thousandths: number;
}

/** Lists a term that awaits a decision, with the best stored proposal that nobody has rejected. */
export function addIfOpen({ sql, concepts, alignment }: Snapshot, term: ConceptRow): void {
  if (!term.concept || !alignment.isOpen('source', term.iri)) return;
  const best = sql
    .rows<StoredProposal>('SELECT * FROM proposal WHERE source = ? ORDER BY rank', term.id)
    .find(({ target, relation }) => {
      const { iri, concept } = concepts.withId(target);
      const pair = alignment.get(term.iri, iri);
      return concept && !(pair && denies(pair, relation));
    });
  const place = placeOf(term, best && concepts.withId(best.target));
  const thousandths = Math.round(1000 * (best?.confidence ?? 0));
  const turn = sql.value<number>('SELECT turn FROM teaching_turn WHERE source = ?', term.id);
  sql.run(
    'INSERT INTO open_term VALUES (?, ?, ?, ?, ?, ?)',
    term.id,
    best?.target,
    best?.relation,
    thousandths,
    place,
    turn ?? RANKS
  );
}

export function updateOpenTerm(state: Snapshot, id: number): void {
  state.sql.run('DELETE FROM open_term WHERE source = ?', id);
  addIfOpen(state, state.concepts.withId(id));
}
