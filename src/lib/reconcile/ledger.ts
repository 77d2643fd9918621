import type { Pair } from '../core/pair.js';
import { CODE_LIST, type Code } from './codes.js';
import { findingKey, type Finding } from './finding.js';

export type Counts = Record<Code | 'reciprocal', number>;

interface Entry {
  target: string;
  reciprocal: boolean;
  findings: Finding[];
}

/** Findings by code, by pair and by id. Pairs are filed under their source, which needs no key. */
export class Ledger {
  private readonly byCode = Object.fromEntries(
    CODE_LIST.map((code) => [code, new Set<Finding>()])
  ) as Record<Code, Set<Finding>>;
  private readonly bySource = new Map<string, Entry[]>();
  /** The findings that belong to no pair, by their key. */
  private readonly loose = new Map<string, Finding[]>();
  private reciprocal = 0;
  /** While it is set, this gathers the findings that come or go. */
  turnover?: Finding[];

  /** Files a pair that is not in the ledger yet. */
  enter({ source, target }: Pair, reciprocal: boolean, findings: Finding[]): void {
    const entry = { target, reciprocal, findings };
    const entries = this.bySource.get(source);
    if (entries) entries.push(entry);
    else this.bySource.set(source, [entry]);
    if (reciprocal) this.reciprocal++;
    for (const finding of findings) this.byCode[finding.code].add(finding);
    this.turnover?.push(...findings);
  }

  /** A finding that still holds keeps its place, so that a list does not jump under its reader. */
  revise(pair: Pair, reciprocal: boolean, findings: Finding[]): void {
    const entry = this.entryOf(pair.source, pair.target);
    if (!entry) return this.enter(pair, reciprocal, findings);
    this.reciprocal += Number(reciprocal) - Number(entry.reciprocal);
    entry.reciprocal = reciprocal;
    entry.findings = this.exchange(entry.findings, findings);
  }

  /** Replaces the findings under one key that belong to no pair. */
  reviseLoose(key: string, findings: Finding[]): void {
    const kept = this.exchange(this.loose.get(key) ?? [], findings);
    if (kept.length > 0) this.loose.set(key, kept);
    else this.loose.delete(key);
  }

  addLoose(finding: Finding): void {
    const key = findingKey(finding);
    this.reviseLoose(key, [
      ...(this.loose.get(key) ?? []).filter(({ code }) => code !== finding.code),
      finding
    ]);
  }

  ofCode(code: Code): ReadonlySet<Finding> {
    return this.byCode[code];
  }

  ofPair(source: string, target: string): readonly Finding[] {
    return this.entryOf(source, target)?.findings ?? [];
  }

  get(id: string): Finding | undefined {
    const [code, ...key] = id.split('\t');
    const filed = key.length === 2 ? this.ofPair(key[0], key[1]) : this.loose.get(key.join('\t'));
    return filed?.find((finding) => finding.code === code);
  }

  counts(): Counts {
    const sizes = CODE_LIST.map((code) => [code, this.byCode[code].size]);
    return { reciprocal: this.reciprocal, ...Object.fromEntries(sizes) };
  }

  private entryOf(source: string, target: string): Entry | undefined {
    return this.bySource.get(source)?.find((entry) => entry.target === target);
  }

  private exchange(before: Finding[], after: Finding[]): Finding[] {
    const kept = after.map(
      (finding) =>
        before.find(
          (old) =>
            old.code === finding.code &&
            old.likelier === finding.likelier &&
            old.confidence === finding.confidence
        ) ?? finding
    );
    const gone = before.filter((old) => !kept.includes(old));
    this.turnover?.push(...gone, ...kept.filter((finding) => !before.includes(finding)));
    for (const old of gone) this.byCode[old.code].delete(old);
    for (const finding of kept) this.byCode[finding.code].add(finding);
    return kept;
  }
}
