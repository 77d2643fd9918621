import { looksLikeIri } from '../iri.js';
import { hasHan, isClassNumber } from './cells.js';
import { isArrow, relationInCell } from './relation-words.js';
import { usedColumns, type Row } from './table.js';

export type Shape = 'iri' | 'relation' | 'integer' | 'number' | 'text';

export function shapeOf(cell: string): Shape {
  if (looksLikeIri(cell)) return 'iri';
  if (/^-?\d+$/.test(cell)) return 'integer';
  if (isClassNumber(cell)) return 'number';
  return relationInCell(cell) || isArrow(cell) ? 'relation' : 'text';
}

/** What the cells of one column are like, over the whole table. */
export class Column {
  /** The cells that hold anything, in row order. */
  readonly values: string[];
  readonly counts = new Map<string, number>();
  private knownShape?: Shape;

  constructor(
    readonly rows: Row[],
    readonly index: number
  ) {
    this.values = rows.map(({ cells }) => cells[index]).filter(Boolean);
    for (const value of this.values) this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
  }

  /** The share of its filled cells that pass. */
  share(test: (value: string) => unknown): number {
    let passed = 0;
    for (const [value, count] of this.counts) if (test(value)) passed += count;
    return passed / (this.values.length || 1);
  }

  get shape(): Shape {
    return (this.knownShape ??= this.findShape());
  }

  get isCode(): boolean {
    return this.shape === 'number' || this.shape === 'integer';
  }

  get isUnique(): boolean {
    return this.counts.size >= 0.9 * this.values.length;
  }

  /** The share of the rows that have a cell here. */
  get fullness(): number {
    return this.values.length / (this.rows.length || 1);
  }

  get isChinese(): boolean {
    return this.share(hasHan) > 0.5;
  }

  /** The mean length of a cell, where a Chinese character counts as three letters. */
  get length(): number {
    const total = this.values.reduce((sum, value) => sum + value.length, 0);
    return ((this.isChinese ? 3 : 1) * total) / (this.values.length || 1);
  }

  /** 1, 2, 3 and so on, without a gap. */
  get countsRows(): boolean {
    return this.values.every((value, at) => value === String(at + 1));
  }

  /** Whether its value settles the other column's, as a class settles its parent. */
  determines(other: Column): boolean {
    const seen = new Map<string, string>();
    const torn = new Set<string>();
    for (const { cells } of this.rows) {
      const [own, theirs = ''] = [cells[this.index], cells[other.index]];
      if (!own) continue;
      if (!theirs || (seen.get(own) ?? theirs) !== theirs) torn.add(own);
      seen.set(own, theirs);
    }
    return torn.size <= 0.1 * seen.size;
  }

  private findShape(): Shape {
    const tally = { iri: 0, relation: 0, integer: 0, number: 0, text: 0 };
    for (const [value, count] of this.counts) tally[shapeOf(value)] += count;
    const { length } = this.values;
    const least = Math.max(1, length * (length < 20 ? 0.5 : 0.8));
    if (tally.number > 0 && tally.number + tally.integer >= least) return 'number';
    return (['iri', 'relation', 'integer'] as const).find((one) => tally[one] >= least) ?? 'text';
  }
}

/** The columns of a table. Each is looked at when it is first asked for. */
export class Profile {
  private readonly known: Column[] = [];
  private usedIndexes?: number[];

  constructor(readonly rows: Row[]) {}

  column(index: number): Column {
    return (this.known[index] ??= new Column(this.rows, index));
  }

  /** The places of the columns that hold anything. */
  get used(): number[] {
    return (this.usedIndexes ??= usedColumns(this.rows));
  }
}
