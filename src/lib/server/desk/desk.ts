import { refusal } from '../../core/errors.js';
import type { Language } from '../../core/phrase.js';
import type { Side } from '../../core/vocabulary.js';
import { READINGS, type Reading, type ReadingName } from '../services/readings.js';
import { endsOf } from '../store/records.js';
import { readSetting, writeSettings } from '../store/settings.js';
import { applyBulk } from '../workspace/bulk.js';
import { decide } from '../workspace/decide.js';
import type { BulkRequest, DecisionRequest, Filter } from '../workspace/requests.js';
import { reviewState } from '../workspace/selection.js';
import { undo } from '../workspace/undo.js';
import { Workspace } from '../workspace/workspace.js';
import { patterns, previewBulk } from './bulk-preview.js';
import { Cards, type Card } from './cards.js';
import { conceptView } from './concept-view.js';
import { NO_COVERAGE } from './coverage.js';
import { changeCards, pairHistory } from './history.js';
import { Lookups } from './lookups.js';

export interface Window {
  offset: number;
  limit: number;
}

export interface Page<T> {
  items: T[];
  offset: number;
  total: number;
}

const TREE_PAGE = 100;
const TILES = 120;

/** All that the pages and the API ask of one open workspace. Every answer is plain data. */
export class Desk {
  private readonly workspace: Workspace;
  private lookups: Lookups;
  private proposalRun?: { date: string; after: number };

  constructor(path: string) {
    this.workspace = new Workspace(path);
    this.lookups = new Lookups(this.workspace);
    this.workspace.onChange = (delta) => {
      if (this.lookups.alignment === this.workspace.alignment) this.lookups.update(delta);
    };
  }

  /** Takes in what other threads and processes wrote; called before each request. */
  refresh(): void {
    const { workspace } = this;
    workspace.catchUp();
    if (this.lookups.alignment !== workspace.alignment) this.lookups = new Lookups(workspace);
    const run = readSetting(workspace.database, 'proposalRun');
    if (run?.date === this.proposalRun?.date) return;
    this.proposalRun = run;
    workspace.findings.setOutliers(readSetting(workspace.database, 'outliers') ?? []);
    this.lookups.queues.forgetProposals();
  }

  /** Moves the log into the main file, so that a copy of that file alone holds every decision. */
  rest(): void {
    this.workspace.database.pragma('wal_checkpoint(PASSIVE)');
  }

  close(): void {
    this.workspace.close();
  }

  summary() {
    const { alignment, findings, journal, state } = this.workspace;
    const counts = { ...findings.counts() };
    let waived = 0;
    for (const id of state.records.waiver.keys()) {
      const code = findings.get(id)?.code;
      if (!code) continue;
      counts[code]--;
      waived++;
    }
    const about = (side: Side) => {
      const { iri, title, version, concepts } = alignment[side];
      return { iri, title, version, size: concepts.size };
    };
    return {
      source: about('source'),
      target: about('target'),
      counts,
      waived,
      open: this.lookups.queues.list('proposals', {}).length,
      proposed: this.proposalRun?.date,
      /** What was done since the matcher last ran; undefined if it never has. */
      unlearned: this.proposalRun && journal.workAfter(this.proposalRun.after),
      pairs: alignment.size,
      assignees: [...new Set(state.records.assignment.values())].sort()
    };
  }

  /** The classes under one class, or the top ones, each with the figures of its subtree. */
  overview(focus: string | undefined, language: Language) {
    const { coverage, order, queues } = this.lookups;
    const cards = this.cards(language);
    const tile = (iri: string) => ({
      ...cards.concept('target', iri),
      ...(coverage.get(iri) ?? NO_COVERAGE),
      assignee: this.workspace.state.records.assignment.get(iri)
    });
    const reviews = { waiting: 0, returned: 0, approved: 0 };
    for (const pair of this.workspace.alignment.pairs()) {
      const state = reviewState(pair);
      if (state && !pair.rejected) reviews[state]++;
    }
    const size = (iri: string): number => coverage.get(iri)?.classes ?? 0;
    const under = order.target.under(focus);
    const largest = under.toSorted((a, b) => size(b) - size(a)).slice(0, TILES);
    return {
      whole: coverage.get('') ?? NO_COVERAGE,
      focus: focus === undefined ? undefined : { ...cards.placed('target', focus), ...tile(focus) },
      tiles: order.target.sorted(largest).map(tile),
      hidden: under.length - largest.length,
      sure: queues.list('proposals', { min: 0.9 }).length,
      reviews
    };
  }

  /** The class that a filter is limited to. */
  scope({ within }: Filter, language: Language) {
    return within === undefined ? undefined : this.cards(language).concept('target', within);
  }

  loadSummaries() {
    return readSetting(this.workspace.database, 'summaries') ?? [];
  }

  async search(side: Side, query: string, limit: number, language: Language) {
    const found = await this.lookups.search[side].find(query, limit);
    const { alignment } = this.workspace;
    const cards = this.cards(language);
    return [...new Set([query.trim(), ...found])]
      .filter((iri) => alignment.concept(side, iri))
      .slice(0, limit)
      .map((iri) => cards.placed(side, iri));
  }

  concept(side: Side, iri: string, language: Language) {
    return conceptView(this.lookups, this.cards(language), side, iri);
  }

  /** One page of the children of a concept, or of the top concepts. */
  children(side: Side, parent: string | undefined, offset: number, language: Language): Page<Card> {
    const all = this.lookups.order[side].under(parent);
    const cards = this.cards(language);
    const items = all.slice(offset, offset + TREE_PAGE).map((iri) => cards.concept(side, iri));
    return { items, offset, total: all.length };
  }

  /** From the top down, the page at each level that leads to a concept. */
  branch(side: Side, iri: string | undefined, language: Language) {
    const { order } = this.lookups;
    const way = order[side].wayTo(iri ?? '');
    return (way.length ? way : ['']).map((step, depth) => {
      const parent = way[depth - 1] as string | undefined;
      const place = Math.max(0, order[side].under(parent).indexOf(step));
      return { parent, page: this.children(side, parent, place - (place % TREE_PAGE), language) };
    });
  }

  pair(source: string, target: string, language: Language) {
    const { workspace } = this;
    const cards = this.cards(language);
    return {
      ...cards.pair(source, target),
      findings: workspace.findings.ofPair(source, target).map((finding) => cards.finding(finding)),
      history: pairHistory(workspace, source, target)
    };
  }

  findings(filter: Filter, { offset, limit }: Window, language: Language) {
    const { ids, ...page } = this.lookups.queues.list('findings', filter).page(offset, limit);
    const cards = this.cards(language);
    const found = ids.flatMap((id) => this.workspace.findings.get(id) ?? []);
    return { ...page, items: found.map((finding) => cards.finding(finding)) };
  }

  patterns(filter: Filter, language: Language) {
    return patterns(this.workspace, this.cards(language), filter);
  }

  mappings(filter: Filter, { offset, limit }: Window, language: Language) {
    const list = this.lookups.queues.list('mappings', filter);
    const { ids, ...page } = list.page(offset, limit);
    const cards = this.cards(language);
    const items = ids.map(endsOf).map(({ source, target }) => cards.pair(source, target));
    return { ...page, items, facets: Object.fromEntries(list.facets) };
  }

  /** The source concepts that await a decision, each with its best stored proposal. */
  openTerms(filter: Filter, { offset, limit }: Window, language: Language) {
    const { queues } = this.lookups;
    const { ids, ...page } = queues.list('proposals', filter).page(offset, limit);
    const cards = this.cards(language);
    const items = ids.map((iri) => {
      const best = queues.proposals.openTerm(iri)?.best;
      return {
        source: cards.concept('source', iri),
        best: best && {
          ...best,
          target: cards.placed('target', best.target),
          revision: cards.revision(iri, best.target)
        }
      };
    });
    return { ...page, items };
  }

  history({ offset, limit }: Window) {
    const { journal } = this.workspace;
    return { items: journal.actions(limit, offset), offset, total: journal.lastAction() };
  }

  changes(id: number, language: Language) {
    const action = this.workspace.journal.action(id);
    if (!action) throw refusal('There is no such action.', '没有这个操作。', 'missing');
    return changeCards(this.workspace, this.cards(language), action);
  }

  decide(author: string, request: DecisionRequest) {
    return decide(this.workspace, author, request);
  }

  undo(author: string, which: { id?: number; own?: boolean }, language: Language) {
    const { action, kept, message } = undo(this.workspace, author, which);
    const cards = this.cards(language);
    const shown = kept.slice(0, 20).map(({ source, target }) => cards.pair(source, target));
    return { action, message, kept: { items: shown, total: kept.length } };
  }

  previewBulk(author: string, request: BulkRequest, language: Language) {
    return previewBulk(this.workspace, this.cards(language), author, request);
  }

  applyBulk(author: string, request: BulkRequest) {
    return { action: applyBulk(this.workspace, author, request).action };
  }

  isPublished(): boolean {
    return readSetting(this.workspace.database, 'published') ?? false;
  }

  publish(published: boolean): void {
    writeSettings(this.workspace.database, { published });
  }

  /** The action with this number, or else the author's last that can be undone. */
  action(id: number | undefined, author: string) {
    const { journal } = this.workspace;
    const action = id === undefined ? journal.lastUndoable(author) : journal.action(id);
    // Taking back an undo does the undone action again, which needs the same rights.
    return (
      action && {
        ...action,
        kind: journal.action(action.undoes ?? 0)?.kind === 'upgrade' ? 'upgrade' : action.kind
      }
    );
  }

  /** One of the services' reads; `read` in services/asking.ts keeps its types. */
  read(name: ReadingName, language: Language, question: unknown): unknown {
    const { workspace, lookups } = this;
    const reading: Reading = { workspace, lookups, cards: this.cards(language) };
    return READINGS[name](reading, question as never);
  }

  private cards(language: Language): Cards {
    return new Cards(this.workspace, language);
  }
}
