import type { Pair } from '../../core/pair.js';
import type { Outlier } from '../../core/proposal.js';
import { bySide } from '../../core/vocabulary.js';
import type { WorkspaceState } from '../../decisions/draft.js';
import { waiverKey, waiverOf } from '../../decisions/waivers.js';
import {
  CODE_LIST,
  CODES,
  endsOfFinding,
  groupKey,
  groupOf,
  pairFinding,
  parseFindingId,
  SEVERITIES,
  type Code,
  type Counts,
  type Finding,
  type FindingGroup
} from '../../reconcile/index.js';
import type { Sql } from '../store/sql.js';
import { placeOf, placesOf, type ConceptRow, type ConceptTable } from './concepts.js';
import { Groups, totalOf, type Counted } from './groups.js';
import type { PairTable } from './pairs.js';

/** The codes in the order of the list: gravest first. */
const GRADES = SEVERITIES.flatMap((severity) =>
  CODE_LIST.filter((code) => CODES[code].severity === severity)
);
const FIRST_NOTICE = GRADES.findIndex((code) => CODES[code].severity === 'notice');

export const gradeOf = (code: Code): number => GRADES.indexOf(code);

export type StoredGroup = FindingGroup & { waived: boolean };

export interface FindingRow {
  place: number;
  key: string;
  grade: number;
  group_id: number;
  source: number | null;
  target: number | null;
  data: string | null;
}

export type OutlierRow = Record<'source' | 'target' | 'fit' | 'confidence', number> & {
  likelier: number | null;
  /** As JSON. */
  usage: string | null;
};

/** All that is wrong in a workspace, kept up to date by each action. */
export class FindingTable {
  private readonly stored: Groups<StoredGroup>;
  private anyWaiver?: boolean;

  constructor(
    private readonly state: WorkspaceState & { sql: Sql; concepts: ConceptTable; pairs: PairTable }
  ) {
    this.stored = new Groups(state.sql, 'finding');
  }

  groups(): Counted<StoredGroup>[] {
    return this.stored.all();
  }

  /** Of the findings that are waived, or not, or else of all. */
  counts(waived?: boolean): Counts {
    const groups = this.stored.all().filter((group) => group.waived === (waived ?? group.waived));
    const reciprocal = this.state.pairs.groups.all().filter(({ state }) => state === 'reciprocal');
    const byCode = CODE_LIST.map((code) => [
      code,
      totalOf(groups.filter((group) => group.code === code))
    ]);
    return { reciprocal: totalOf(reciprocal), ...Object.fromEntries(byCode) };
  }

  toFinding({ grade, source, target, data }: FindingRow): Finding {
    if (data) return JSON.parse(data) as Finding;
    const iriOf = (id: number | null): string => this.state.concepts.withId(id ?? 0).iri;
    return pairFinding(GRADES[grade], { source: iriOf(source), target: iriOf(target) });
  }

  ofPair(source: string, target: string): Finding[] {
    const [from, to] = [
      this.state.concepts.row('source', source),
      this.state.concepts.row('target', target)
    ];
    return from && to ? this.rowsAt(placeOf(from, to), '').map((row) => this.toFinding(row)) : [];
  }

  get(id: string): Finding | undefined {
    const named = parseFindingId(id);
    if (!named.pair) return this.withKey(waiverKey(named, this.state.idOf));
    return this.ofPair(named.subject, named.object ?? '').find(({ code }) => code === named.code);
  }

  /** One that belongs to no pair, by the key of its waiver. */
  withKey(key: string): Finding | undefined {
    return this.state.sql.json("SELECT data FROM finding WHERE key = ? AND key <> ''", key);
  }

  /** Errors and warnings at a class that nobody has waived. */
  countFlagged(row: ConceptRow): number {
    const select = `SELECT count(*) FROM finding JOIN finding_group ON id = group_id
      WHERE place BETWEEN ? AND ? AND +grade < ? AND finding_group.key NOT LIKE 'waived %'`;
    return this.state.sql.value(select, placesOf(row), FIRST_NOTICE) ?? 0;
  }

  /** What the matcher's last run thought of a pair, or of all. */
  outliers(pair?: Pair): Outlier[] {
    const { sql, concepts, idOf } = this.state;
    const rows = pair
      ? sql.rows<OutlierRow>(
          'SELECT * FROM outlier WHERE source = ? AND target = ?',
          idOf('source', pair.source),
          idOf('target', pair.target)
        )
      : sql.rows<OutlierRow>('SELECT * FROM outlier');
    return rows.map(({ fit, confidence, usage, ...ids }) => {
      const likelier = ids.likelier ? concepts.withId(ids.likelier).concept?.iri : undefined;
      return {
        ...bySide((side) => concepts.withId(ids[side]).iri),
        fit,
        ...(likelier && { likelier, confidence }),
        ...(usage && { usage: JSON.parse(usage) as Outlier['usage'] })
      };
    });
  }

  /** Class by class, as the cures of one class look at the same concepts. */
  addAll(findings: Finding[]): void {
    const placed = findings.map((finding) => ({ finding, at: this.locate(finding) }));
    for (const { finding, at } of placed.sort((a, b) => a.at.place - b.at.place))
      this.insert(this.toRow(finding, at));
  }

  /**
   * Makes `found` the findings in the place of `like`: all of its pair, or else the one of its code.
   * Gives the class there when that changed anything.
   */
  replace(like: Finding, found: Finding[]): number | undefined {
    const { place, key, target } = this.locate(like);
    const rows = found.map((finding) => this.toRow(finding)).sort((a, b) => a.grade - b.grade);
    const brief = (all: FindingRow[]): string =>
      all.map((row) => `${row.group_id} ${row.data}`).join();
    if (brief(this.rowsAt(place, key)) === brief(rows)) return undefined;
    this.state.sql.run('DELETE FROM finding WHERE place = ? AND key = ?', place, key);
    for (const row of rows) this.insert(row);
    return target ?? undefined;
  }

  /** Puts so many findings, from a place on, in the groups of their present cures. Gives the next place. */
  regroup(from: number, most: number): number | undefined {
    const { sql } = this.state;
    const next = sql.value<number>(
      'SELECT place FROM finding WHERE place > ? ORDER BY place LIMIT 1 OFFSET ?',
      from,
      most
    );
    const select = "SELECT * FROM finding WHERE place >= ? AND place < ? AND +key = ''";
    for (const row of sql.rows<FindingRow>(select, from, next ?? Number.MAX_SAFE_INTEGER)) {
      const now = this.toRow(this.toFinding(row));
      if (now.group_id === row.group_id) continue;
      sql.run(
        "DELETE FROM finding WHERE place = ? AND key = '' AND grade = ?",
        row.place,
        row.grade
      );
      this.insert(now);
    }
    return next;
  }

  private rowsAt(place: number, key: string): FindingRow[] {
    return this.state.sql.rows(
      'SELECT * FROM finding WHERE place = ? AND key = ? ORDER BY grade',
      place,
      key
    );
  }

  private locate(finding: Finding) {
    const ends = endsOfFinding(finding);
    const { source, target } = bySide((side) =>
      ends[side] ? this.state.concepts.row(side, ends[side]) : undefined
    );
    const key = finding.pair ? '' : waiverKey(finding, this.state.idOf);
    return {
      place: placeOf(source, target),
      key,
      source: source?.id ?? null,
      target: target?.id ?? null
    };
  }

  private toRow(
    finding: Finding,
    { place, key, source, target } = this.locate(finding)
  ): FindingRow {
    const { state } = this;
    this.anyWaiver ??= !!state.sql.value("SELECT 1 FROM record WHERE kind = 'waiver'");
    const waived = this.anyWaiver && !!waiverOf(state, finding);
    const group = groupOf(finding, state.cures);
    return {
      place,
      key,
      source,
      target,
      grade: gradeOf(finding.code),
      group_id: this.stored.idOf(`${waived ? 'waived' : 'open'} ${groupKey(group)}`, () => ({
        ...group,
        waived
      })),
      data: finding.pair && finding.code !== 'outlier' ? null : JSON.stringify(finding)
    };
  }

  private insert({ place, key, grade, group_id, source, target, data }: FindingRow): void {
    const values = [place, key, grade, group_id, source, target, data];
    this.state.sql.run('INSERT OR IGNORE INTO finding VALUES (?, ?, ?, ?, ?, ?, ?)', values);
  }
}
