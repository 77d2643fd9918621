import type { Alignment, PairChange } from '../core/alignment.js';
import type { Pair } from '../core/pair.js';
import type { Outlier } from '../core/proposal.js';
import { affectedBy, looseLinks } from './affected.js';
import { checkLink, checkPair } from './checks/index.js';
import { CODE_LIST, type Code } from './codes.js';
import { endsKey, findingKey, pairFinding, type Finding } from './finding.js';
import { Ledger, type Counts } from './ledger.js';
import { Links } from './links.js';
import { pairState, states } from './state.js';
import { closure } from './walks.js';

/** All that is wrong with an alignment, kept up to date as its pairs change. */
export class Findings {
  private readonly ledger = new Ledger();
  private outliers = new Map<string, Outlier>();

  constructor(
    readonly alignment: Alignment,
    given: { vocabulary?: Finding[]; outliers?: Outlier[] } = {}
  ) {
    const links = new Links(alignment);
    const uppers = new Set(links.outside.keys());
    for (const pair of alignment.pairs()) {
      this.ledger.enter(pair, ...this.check(pair, links));
      if (states(pair, 'broadMatch')) uppers.add(pair.target);
      if (states(pair, 'narrowMatch')) uppers.add(pair.source);
    }
    // A skos:related can clash through mappings only if one of its ends lies above a mapping.
    this.recheckLinks(closure(uppers, links.up), links);
    for (const finding of given.vocabulary ?? []) this.ledger.addLoose(finding);
    if (given.outliers) this.setOutliers(given.outliers);
  }

  /**
   * Call it after the alignment was changed. It looks only at what the changes can reach, and gives
   * the findings that came or went.
   */
  update(changes: readonly PairChange[]): Finding[] {
    const turnover = (this.ledger.turnover = []);
    const links = new Links(this.alignment);
    const { pairs, gone, concepts } = affectedBy(changes, links);
    for (const pair of gone) this.ledger.revise(pair, false, []);
    for (const pair of pairs) this.ledger.revise(pair, ...this.check(pair, links));
    this.recheckLinks(concepts, links);
    this.ledger.turnover = undefined;
    return turnover;
  }

  setOutliers(outliers: readonly Outlier[]): void {
    const touched = [...this.outliers.values(), ...outliers];
    this.outliers = new Map(outliers.map((one) => [endsKey(one.source, one.target), one]));
    const links = new Links(this.alignment);
    for (const { source, target } of touched) {
      const pair = this.alignment.get(source, target);
      if (pair) this.ledger.revise(pair, ...this.check(pair, links));
    }
  }

  *all(): Iterable<Finding> {
    for (const code of CODE_LIST) yield* this.ledger.ofCode(code);
  }

  ofCode(code: Code): Iterable<Finding> {
    return this.ledger.ofCode(code).values();
  }

  ofPair(source: string, target: string): Finding[] {
    const rank = ({ code }: Finding): number => CODE_LIST.indexOf(code);
    return this.ledger.ofPair(source, target).toSorted((a, b) => rank(a) - rank(b));
  }

  get(id: string): Finding | undefined {
    return this.ledger.get(id);
  }

  counts(): Counts {
    return this.ledger.counts();
  }

  private check(pair: Pair, links: Links): [reciprocal: boolean, findings: Finding[]] {
    const codes = checkPair(pair, links);
    const findings: Finding[] = [];
    for (const code of codes) if (code !== 'reciprocal') findings.push(pairFinding(code, pair));
    const outlier =
      this.outliers.size > 0 &&
      !pair.decided &&
      this.outliers.get(endsKey(pair.source, pair.target));
    if (outlier && (pairState(this.alignment, pair) ?? 'dangling') !== 'dangling') {
      const { likelier, confidence } = outlier;
      findings.push({ ...pairFinding('outlier', pair), likelier, confidence });
    }
    return [codes.includes('reciprocal'), findings];
  }

  private recheckLinks(concepts: Iterable<string>, links: Links): void {
    for (const [subject, object] of looseLinks(concepts, links)) {
      this.ledger.reviseLoose(findingKey({ subject, object }), checkLink(subject, object, links));
    }
  }
}
