import type { Alignment } from '../../core/alignment.js';
import { NotationIndex } from '../../core/notation.js';
import type { Side } from '../../core/vocabulary.js';
import type { Delta } from '../workspace/replica.js';
import type { Workspace } from '../workspace/workspace.js';
import { coverageOf, type Coverage } from './coverage.js';
import { ScheduleOrder } from './order.js';
import { Queues } from './queues.js';
import { SearchIndex } from './search.js';

const forSides = <T>(make: (side: Side) => T): Record<Side, T> => ({
  source: make('source'),
  target: make('target')
});

/** What is derived from one pair of editions to make browsing quick. */
export class Lookups {
  readonly alignment: Alignment;
  readonly order: Record<Side, ScheduleOrder>;
  readonly notations: Record<Side, NotationIndex>;
  readonly search: Record<Side, SearchIndex>;
  readonly queues: Queues;
  private covered?: Map<string, Coverage>;

  constructor(private readonly workspace: Workspace) {
    const { alignment } = workspace;
    this.alignment = alignment;
    this.order = forSides((side) => new ScheduleOrder(alignment[side]));
    this.notations = forSides((side) => new NotationIndex(alignment[side]));
    this.search = forSides((side) => new SearchIndex(alignment[side]));
    this.queues = new Queues(workspace, this.order);
  }

  get coverage(): Map<string, Coverage> {
    return (this.covered ??= coverageOf(this.workspace));
  }

  update(delta: Delta): void {
    this.covered = undefined;
    this.queues.update(delta);
    for (const iri of delta.compounds) {
      const made = this.workspace.state.records.compound.get(iri);
      if (made) this.search[made.side].add(made.concept);
      this.order.source.forgetTops();
      this.order.target.forgetTops();
    }
  }
}
