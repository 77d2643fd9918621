import type { Alignment } from '../core/alignment.js';
import { isByPerson, isMapped, pairKey, type Pair } from '../core/pair.js';
import type { Outlier } from '../core/proposal.js';
import type { Relation } from '../core/relations.js';
import { ancestors, SIDES } from '../core/vocabulary.js';
import { looseLinks } from './affected.js';
import { CHECKS, CODE_LIST, type Code } from './checks/index.js';
import { pairFinding, type Finding } from './finding.js';
import { Links } from './links.js';
import { bitOf, CLASHING, pairState, relationBits, states } from './state.js';
import { closure } from './walks.js';

export type Counts = Record<Code | 'reciprocal', number>;

const LINK_CHECKS = CHECKS.filter(({ inLink }) => inLink);
const PAIR_CHECKS = CHECKS.filter(({ inPair, inAnyPair }) => inPair ?? inAnyPair);

/** The clashes and cycles that a pair takes part in. */
export function clashesOf(pair: Pair, links: Links): Finding[] {
  const bits = relationBits(pair);
  if (!isMapped(pair) || (bits & CLASHING) === 0) return [];
  const holds = (relation: Relation): boolean => (bits & bitOf(relation)) !== 0;
  return LINK_CHECKS.filter(({ inLink }) => inLink?.(pair.source, pair.target, holds, links)).map(
    ({ code }) => pairFinding(code, pair)
  );
}

/** `outlier` is what the matcher thinks of the pair; it lapses once a person decides. */
export function findingsOfPair(pair: Pair, links: Links, outlier?: Outlier): Finding[] {
  if (!isMapped(pair)) return [];
  const found = clashesOf(pair, links);
  const described = pairState(links.alignment, pair) !== 'dangling';
  for (const { code, inPair, inAnyPair } of PAIR_CHECKS) {
    const fits = inAnyPair?.(pair, links) || (described && inPair?.(pair, links));
    if (fits) found.push(pairFinding(code, pair));
  }
  if (outlier && described && !isByPerson(pair)) {
    const { likelier, confidence, fit, usage } = outlier;
    const suspicion = Math.round(-100 * Math.log10(Math.max(fit, 1e-12))) / 100;
    found.push({ ...pairFinding('outlier', pair), likelier, confidence, suspicion, usage });
  }
  return found;
}

/** Checks what links two concepts outside any pair: skos:related, or a mapping in no pair. */
export function findingsOfLink(subject: string, object: string, links: Links): Finding[] {
  const stated = links.outside.get(subject)?.get(object) ?? [];
  const home = SIDES.map((side) => links.alignment[side]).find((vocabulary) =>
    vocabulary.concepts.get(subject)?.related?.includes(object)
  );
  const holds = (relation: Relation): boolean =>
    stated.includes(relation) || (relation === 'relatedMatch' && !!home);
  const above = (lower: string, upper: string): boolean =>
    !!home && ancestors(home, lower).some(({ iri }) => iri === upper);
  return LINK_CHECKS.filter(({ code, inLink }) => {
    if (code !== 'related-clash')
      return inLink?.(subject, object, (r) => stated.includes(r), links);
    // A clash that needs no mapping is the vocabulary's own, and is reported there.
    return (
      inLink?.(subject, object, holds, links) && !above(subject, object) && !above(object, subject)
    );
  }).map(({ code }) => ({ code, subject, object }));
}

/** All that is wrong with an alignment as it stands now. */
export class Findings {
  private readonly byCode = new Map<Code, Finding[]>(CODE_LIST.map((code) => [code, []]));
  private reciprocal = 0;

  constructor(
    readonly alignment: Alignment,
    { vocabulary = [], outliers = [] }: { vocabulary?: Finding[]; outliers?: Outlier[] } = {}
  ) {
    const add = (finding: Finding) => this.byCode.get(finding.code)?.push(finding);
    const unlikely = new Map(outliers.map((one) => [pairKey(one.source, one.target), one]));
    const links = new Links(alignment);
    const uppers = new Set(links.outside.keys());
    for (const pair of alignment.pairs()) {
      const outlier = unlikely.size ? unlikely.get(pairKey(pair.source, pair.target)) : undefined;
      findingsOfPair(pair, links, outlier).forEach(add);
      if (pairState(alignment, pair) === 'reciprocal') this.reciprocal++;
      if (states(pair, 'broadMatch')) uppers.add(pair.target);
      if (states(pair, 'narrowMatch')) uppers.add(pair.source);
    }
    // A skos:related can clash through mappings only if one of its ends lies above a mapping.
    for (const link of looseLinks(closure(uppers, links.up), links)) {
      findingsOfLink(...link, links).forEach(add);
    }
    vocabulary.forEach(add);
  }

  all(): Finding[] {
    return [...this.byCode.values()].flat();
  }

  ofCode(code: Code): Finding[] {
    return this.byCode.get(code) ?? [];
  }

  counts(): Counts {
    const sizes = CODE_LIST.map((code) => [code, this.ofCode(code).length]);
    return { reciprocal: this.reciprocal, ...Object.fromEntries(sizes) };
  }
}
