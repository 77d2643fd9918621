import type { Alignment } from '../core/alignment.js';
import type { Concept } from '../core/concept.js';
import { isMapped, isNoMatch, relationsOf } from '../core/pair.js';
import type { Phrase } from '../core/phrase.js';
import { RELATIONS, type Relation } from '../core/relations.js';
import { SIDES, type Side } from '../core/vocabulary.js';
import {
  CODE_LIST,
  CODES,
  Cures,
  describeDoubt,
  findingId,
  PAIR_STATES,
  pairState,
  patternOf,
  SEVERITIES,
  type Code,
  type Counts,
  type Cure,
  type Finding,
  type Findings,
  type PairState,
  type Severity,
  type Waiver
} from '../reconcile/index.js';
import type { Comparison } from './comparison.js';
import { classSide, coverageOf, type Coverage } from './coverage.js';
import { historyBetween, type Action, type History } from './history.js';

export interface ReportOptions {
  cures?: Cures;
  waiverOf?: (finding: Finding) => Waiver | undefined;
  history?: readonly Action[];
  from?: string;
  to?: string;
  title?: string;
  /** When the report was made, in ISO 8601; now, unless given. */
  date?: string;
}

export interface Entry {
  finding: Finding;
  cure?: Cure;
  /** What speaks against the relation that the cure only repeats. */
  doubt?: Phrase;
  waiver?: Waiver;
}

/** The findings of one code, by pattern, the largest first. */
export interface Section {
  code: Code;
  count: number;
  waived: number;
  groups: { label: Phrase; entries: Entry[] }[];
}

export interface VocabularyFacts {
  side: Side;
  iri: string;
  title: string;
  version?: string;
  concepts: number;
  mapped: number;
  /** Concepts that were found to have no counterpart, and those that still await a decision. */
  noMatch: Concept[];
  open: Concept[];
}

/** Findings are put into words only as they are written, as there may be 200,000 of them. */
export interface Report {
  title?: string;
  date: string;

  alignment: Alignment;
  /** One vocabulary was checked by itself, so there is nothing to say about mappings. */
  alone: boolean;
  /** Waived findings are counted here, and not in `open`. */
  summary: Counts;
  open: Record<Severity, number>;
  sections: Section[];
  vocabularies: VocabularyFacts[];
  pairs: number;
  states: Record<PairState, number>;
  /** Read from source to target; a pair in conflict has no one relation. */
  relations: Record<Relation | 'disputed', number>;
  coverage: { side: Side; rows: Coverage[] };
  history?: History;
  /** With an earlier export. */
  comparison?: Comparison;
}

const zeros = <Key extends string>(keys: readonly Key[]) =>
  Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;

function factsOf(alignment: Alignment, side: Side): VocabularyFacts {
  const { iri, title, version, concepts } = alignment[side];
  const [noMatch, open]: Concept[][] = [[], []];
  for (const concept of concepts.values()) {
    const pairs = alignment.pairsOf(side, concept.iri);
    if (!pairs.some(isMapped)) (pairs.some(isNoMatch) ? noMatch : open).push(concept);
  }
  const mapped = concepts.size - noMatch.length - open.length;
  return { side, iri, title, version, concepts: concepts.size, mapped, noMatch, open };
}

function sectionOf(
  code: Code,
  findings: Findings,
  cures: Cures,
  { waiverOf }: ReportOptions
): Section {
  const groups = new Map<string, Section['groups'][number]>();
  let [count, waived] = [0, 0];
  const sorted = findings.ofCode(code).map((finding) => ({
    finding,
    key: finding.pair ? `${finding.object}\t${finding.subject}` : findingId(finding)
  }));
  for (const { finding } of sorted.sort(
    (a, b) => (b.finding.suspicion ?? 0) - (a.finding.suspicion ?? 0) || (a.key < b.key ? -1 : 1)
  )) {
    const cure = cures.suggest(finding);
    const doubt = cure?.doubt && describeDoubt(findings.alignment, finding, cure.doubt);
    const waiver = waiverOf?.(finding);
    const { id, label } = patternOf(findings.alignment, finding, cure);
    const group = groups.get(id) ?? { label, entries: [] };
    groups.set(id, group);
    group.entries.push({ finding, cure, doubt, waiver });
    count++;
    if (waiver) waived++;
  }
  const bySize = [...groups.values()].sort((a, b) => b.entries.length - a.entries.length);
  return { code, count, waived, groups: bySize };
}

export function buildReport(findings: Findings, options: ReportOptions = {}): Report {
  const { alignment } = findings;
  const alone = alignment.target.concepts.size === 0 && alignment.size === 0;
  const cures = options.cures ?? new Cures(alignment);
  const sections = SEVERITIES.flatMap((severity) =>
    CODE_LIST.filter((code) => CODES[code].severity === severity)
  )
    .map((code) => sectionOf(code, findings, cures, options))
    .filter(({ count }) => count > 0);
  const open = zeros(SEVERITIES);
  for (const { code, count, waived } of sections) open[CODES[code].severity] += count - waived;
  const [states, relations] = [zeros(PAIR_STATES), zeros([...RELATIONS, 'disputed' as const])];
  let pairs = 0;
  for (const pair of alignment.pairs()) {
    const state = pairState(alignment, pair);
    if (!state) continue;
    const stated = relationsOf(pair);
    pairs++;
    states[state]++;
    relations[stated.length > 1 ? 'disputed' : stated[0]]++;
  }
  const side = classSide(alignment);
  return {
    title: options.title,
    date: options.date ?? new Date().toISOString(),
    alignment,
    alone,
    summary: findings.counts(),
    open,
    sections,
    vocabularies: SIDES.slice(0, alone ? 1 : 2).map((one) => factsOf(alignment, one)),
    pairs,
    states,
    relations,
    coverage: { side, rows: alone ? [] : coverageOf(alignment, side) },
    history: options.history && historyBetween(options.history, options.from, options.to)
  };
}

/** Whether an error is left that nobody has waived. */
export const hasErrors = (report: Report): boolean => report.open.error > 0;

export function* entriesOf(report: Report): Iterable<Entry & { pattern: Phrase }> {
  for (const { groups } of report.sections) {
    for (const { label, entries } of groups) {
      for (const entry of entries) yield { ...entry, pattern: label };
    }
  }
}
