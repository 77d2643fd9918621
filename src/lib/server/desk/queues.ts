import { pairKey, relationsOf, type Pair } from '../../core/pair.js';
import type { Side } from '../../core/vocabulary.js';
import { CODES, findingId } from '../../reconcile/index.js';
import { endsOf } from '../store/records.js';
import type { Ends } from '../workspace/edits.js';
import type { Delta } from '../workspace/replica.js';
import type { BulkRequest, Filter } from '../workspace/requests.js';
import * as selection from '../workspace/selection.js';
import type { Workspace } from '../workspace/workspace.js';
import { LiveList } from './live-list.js';
import type { ScheduleOrder } from './order.js';

export type ListName = BulkRequest['list'];

const LISTS_KEPT = 24;
// Past this many changes, building a list again is quicker than updating it.
const LARGE_CHANGE = 500;
const CODE_ORDER = Object.keys(CODES);
const SEVERITY_ORDER = ['error', 'warning', 'notice'];

/** The lists that people are working through, kept current as decisions come. */
export class Queues {
  private readonly lists = new Map<string, { name: ListName; list: LiveList }>();
  private stored?: selection.StoredProposals;

  constructor(
    private readonly workspace: Workspace,
    private readonly order: Record<Side, ScheduleOrder>
  ) {}

  get proposals(): selection.StoredProposals {
    return (this.stored ??= new selection.StoredProposals(this.workspace));
  }

  list(name: ListName, filter: Filter): LiveList {
    const given = Object.entries(filter).filter(([, value]) => value !== undefined);
    const key = JSON.stringify([name, given.sort()]);
    const entry = this.lists.get(key) ?? { name, list: this.build(name, filter) };
    this.lists.delete(key);
    this.lists.set(key, entry);
    if (this.lists.size > LISTS_KEPT) this.lists.delete([...this.lists.keys()][0]);
    return entry.list;
  }

  update({ pairs, findings, waivers, compounds, assignments }: Delta): void {
    if (assignments || pairs.length + waivers.length > LARGE_CHANGE) return this.lists.clear();
    const ends = pairs.flatMap(({ before, after }) => after ?? before ?? []);
    const onPairs = ends.flatMap((end) => this.workspace.findings.ofPair(end.source, end.target));
    const ids: Record<ListName, string[]> = {
      findings: [...waivers, ...[...findings, ...onPairs].map(findingId)],
      mappings: ends.map(({ source, target }) => pairKey(source, target)),
      proposals: [...compounds, ...ends.map(({ source }) => source)]
    };
    for (const { name, list } of this.lists.values()) for (const id of ids[name]) list.refresh(id);
  }

  /** The matcher has run again: proposals and outliers are new. */
  forgetProposals(): void {
    this.stored = undefined;
    for (const [key, { name }] of this.lists) {
      const unaffected =
        name === 'mappings' || (key.includes('"code"') && !key.includes('outlier'));
      if (!unaffected) this.lists.delete(key);
    }
  }

  /** A share from 0 to 1: by class, then by term. */
  private byClass({ source, target }: Partial<Ends>): number {
    const { source: terms, target: classes } = this.order;
    return (classes.rank(target) + terms.rank(source) / terms.size) / classes.size;
  }

  private build(name: ListName, filter: Filter): LiveList {
    if (name === 'mappings') return this.mappingList(filter);
    return name === 'findings' ? this.findingList(filter) : this.proposalList(filter);
  }

  private findingList(filter: Filter): LiveList {
    const { findings, cures } = this.workspace;
    const fits = selection.findingTest(this.workspace, filter);
    const all = filter.code ? findings.ofCode(filter.code) : findings.all();
    return new LiveList(Array.from(all, findingId), (id) => {
      const finding = findings.get(id);
      if (!finding || !fits(finding)) return undefined;
      const { code } = finding;
      const group =
        filter.order && filter.order !== 'class'
          ? byConfidence(filter, cures.suggest(finding)?.confidence)
          : SEVERITY_ORDER.indexOf(CODES[code].severity) * 100 + CODE_ORDER.indexOf(code);
      return { order: group + this.byClass(selection.endsOfFinding(finding)) };
    });
  }

  private mappingList(filter: Filter): LiveList {
    const { alignment } = this.workspace;
    const fits = selection.mappingTest(this.workspace, filter);
    const shared = new Map<string, string[]>();
    const facetsOf = (pair: Pair): string[] => {
      const state = selection.shownState(alignment, pair);
      const facets = [
        `state ${state}`,
        `origin ${selection.originKind(pair)}`,
        `review ${selection.reviewState(pair)}`,
        `kind ${alignment.concept('source', pair.source)?.kind}`,
        ...(state === 'no-match' ? [] : relationsOf(pair).map((relation) => `relation ${relation}`))
      ];
      const key = facets.join();
      if (!shared.has(key)) shared.set(key, facets);
      return shared.get(key) ?? facets;
    };
    const keys = Array.from(alignment.pairs(), ({ source, target }) => pairKey(source, target));
    return new LiveList(keys, (key) => {
      const { source, target } = endsOf(key);
      const pair = alignment.get(source, target);
      return pair && fits(pair) ? { order: this.byClass(pair), facets: facetsOf(pair) } : undefined;
    });
  }

  private proposalList(filter: Filter): LiveList {
    const { proposals } = this;
    const fits = proposals.test(filter);
    return new LiveList(this.workspace.alignment.source.concepts.keys(), (source) => {
      const term = proposals.openTerm(source);
      if (!term || !fits(term)) return undefined;
      const group = filter.order === 'class' ? 0 : byConfidence(filter, term.best?.confidence);
      return { order: group + this.byClass({ source, target: term.best?.target }) };
    });
  }
}

const byConfidence = ({ order }: Filter, confidence = 0): number =>
  Math.round(1000 * (order === 'uncertain' ? confidence : 1 - confidence));
