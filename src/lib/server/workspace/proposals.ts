import { bySide } from '../../core/vocabulary.js';
import type { PairId } from '../../decisions/records.js';
import { writeSettings, type Settings } from '../store/settings.js';
import type { OutlierRow } from '../tables/findings.js';
import { updateOpenTerm, type StoredProposal } from '../tables/open-terms.js';
import { recheck } from '../tables/update.js';
import type { Workspace } from './workspace.js';

/** Concepts are named by identity, as the editions may have changed while the matcher ran. */
export type ProposalsByTerm = [term: number, best: StoredProposal[], turn?: number][];

export interface FinishedRun extends Pick<Settings, 'model' | 'proposalRun'> {
  outliers: OutlierRow[];
}

export function saveProposals(workspace: Workspace, proposals: ProposalsByTerm): void {
  workspace.write((state) => {
    for (const [term, best, turn] of proposals) {
      if (turn !== undefined)
        state.sql.run('INSERT OR REPLACE INTO teaching_turn VALUES (?, ?)', term, turn);
      state.sql.run('DELETE FROM proposal WHERE source = ?', term);
      for (const [rank, { target, relation, confidence }] of best.entries()) {
        state.sql.run(
          'INSERT INTO proposal VALUES (?, ?, ?, ?, ?)',
          term,
          rank,
          target,
          relation,
          confidence
        );
      }
      updateOpenTerm(state, term);
    }
  });
}

export function finishRun(workspace: Workspace, { outliers, ...settings }: FinishedRun): void {
  workspace.write((state) => {
    const { sql, concepts } = state;
    const earlier = sql.rows<PairId>('DELETE FROM outlier RETURNING source, target');
    for (const one of outliers) {
      sql.run(
        'INSERT INTO outlier VALUES (@source, @target, @likelier, @confidence, @fit, @usage)',
        { ...one, usage: one.usage ?? null }
      );
    }
    recheck(
      state,
      [...earlier, ...outliers].map((id) => bySide((side) => concepts.withId(id[side]).iri))
    );
    writeSettings(sql, settings);
  });
}
