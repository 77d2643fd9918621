import type { Alignment, PairChange } from '../core/alignment.js';
import type { Pair } from '../core/pair.js';
import type { Outlier } from '../core/proposal.js';
import { affectedBy, looseLinks } from './affected.js';
import { checkLink, checkPair, LINK_CHECKS } from './checks/index.js';
import { CODE_LIST, isCode, type Code } from './codes.js';
import { endsKey, findingKey, pairFinding, type Finding } from './finding.js';
import { Links } from './links.js';
import { pairState, states } from './state.js';
import { closure } from './walks.js';

export type Counts = Record<Code | 'reciprocal', number>;

/** All that is wrong with an alignment, kept up to date as its pairs change. */
export class Findings {
  private readonly byCode = Object.fromEntries(
    CODE_LIST.map((code) => [code, new Map<string, Finding>()])
  ) as Record<Code, Map<string, Finding>>;
  private readonly reciprocal = new Set<string>();
  private outliers = new Map<string, Outlier>();

  constructor(
    readonly alignment: Alignment,
    given: { vocabulary?: Finding[]; outliers?: Outlier[] } = {}
  ) {
    const links = new Links(alignment);
    const uppers = new Set(links.outside.keys());
    for (const pair of alignment.pairs()) {
      this.record(pair, links);
      if (states(pair, 'broadMatch')) uppers.add(pair.target);
      if (states(pair, 'narrowMatch')) uppers.add(pair.source);
    }
    // A skos:related can clash through mappings only if one of its ends lies above a mapping.
    this.recordLinks(closure(uppers, links.up), links);
    for (const finding of given.vocabulary ?? []) this.add(finding);
    this.setOutliers(given.outliers ?? []);
  }

  /** Call it after the alignment was changed. It looks only at what the changes can reach. */
  update(changes: readonly PairChange[]): void {
    const links = new Links(this.alignment);
    const { pairs, concepts } = affectedBy(changes, links);
    for (const { before } of changes) {
      if (before && !this.alignment.get(before.source, before.target)) this.forget(before);
    }
    for (const pair of pairs) {
      this.forget(pair);
      this.record(pair, links);
      this.recordOutlier(pair);
    }
    this.recordLinks(concepts, links);
  }

  setOutliers(outliers: readonly Outlier[]): void {
    this.outliers = new Map(outliers.map((one) => [endsKey(one.source, one.target), one]));
    this.byCode.outlier.clear();
    for (const { source, target } of outliers) {
      const pair = this.alignment.get(source, target);
      if (pair) this.recordOutlier(pair);
    }
  }

  *all(): Iterable<Finding> {
    for (const code of CODE_LIST) yield* this.byCode[code].values();
  }

  ofCode(code: Code): Iterable<Finding> {
    return this.byCode[code].values();
  }

  ofPair(source: string, target: string): Finding[] {
    const key = endsKey(source, target);
    return CODE_LIST.flatMap((code) => this.byCode[code].get(key) ?? []);
  }

  get(id: string): Finding | undefined {
    const [code] = id.split('\t', 1);
    return isCode(code) ? this.byCode[code].get(id.slice(code.length + 1)) : undefined;
  }

  counts(): Counts {
    const sizes = CODE_LIST.map((code) => [code, this.byCode[code].size]);
    return { reciprocal: this.reciprocal.size, ...Object.fromEntries(sizes) };
  }

  private add(finding: Finding): void {
    this.byCode[finding.code].set(findingKey(finding), finding);
  }

  private record(pair: Pair, links: Links): void {
    const key = endsKey(pair.source, pair.target);
    for (const code of checkPair(pair, links)) {
      if (code === 'reciprocal') this.reciprocal.add(key);
      else this.byCode[code].set(key, pairFinding(code, pair));
    }
  }

  private recordOutlier(pair: Pair): void {
    if (pair.decided || this.outliers.size === 0) return;
    const outlier = this.outliers.get(endsKey(pair.source, pair.target));
    if (!outlier || (pairState(this.alignment, pair) ?? 'dangling') === 'dangling') return;
    const { likelier, confidence } = outlier;
    this.add({ ...pairFinding('outlier', pair), likelier, confidence });
  }

  private recordLinks(concepts: Iterable<string>, links: Links): void {
    for (const [subject, object] of looseLinks(concepts, links)) {
      for (const [code] of LINK_CHECKS) {
        const known = this.byCode[code];
        if (known.size > 0) known.delete(findingKey({ code, subject, object }));
      }
      for (const finding of checkLink(subject, object, links)) this.add(finding);
    }
  }

  private forget(pair: Pair): void {
    const key = endsKey(pair.source, pair.target);
    this.reciprocal.delete(key);
    for (const code of CODE_LIST) if (this.byCode[code].size > 0) this.byCode[code].delete(key);
  }
}
