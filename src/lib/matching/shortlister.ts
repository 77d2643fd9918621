import { phrase, type Phrase } from '../core/phrase.js';
import type { Indexes } from './indexes/index.js';
import { Shortlist, MOST_CANDIDATES } from './shortlist.js';
import type { TargetKind } from './ranking/model.js';
import { COMPARED, FEATURES, SIGNALS } from './signals/index.js';
import type { Reader, Measurements } from './signals/signal.js';
import type { IndexedConcept } from './text/wording.js';

const FAINT = phrase('Only a faint likeness in wording', '仅字面略有相似');

/** Runs the signals over one term after another. */
export class Shortlister {
  readonly shortlist: Shortlist;
  readonly measurements: Measurements = {
    width: FEATURES.length,
    rows: new Float32Array(MOST_CANDIDATES * FEATURES.length),
    nudges: new Float32Array(MOST_CANDIDATES)
  };
  readonly targetKind: TargetKind;
  private readonly readers: Reader[];

  constructor(private readonly indexes: Indexes) {
    this.targetKind = indexes.tree.isClassification ? 'classification' : 'thesaurus';
    this.shortlist = new Shortlist(indexes);
    this.readers = SIGNALS.map((signal) => signal.reader(indexes, this.shortlist));
  }

  get classCount(): number {
    return this.indexes.classes.size;
  }

  get isCold(): boolean {
    return this.indexes.knownPairs.mappedCount === 0;
  }

  /** Finds and measures the term's candidates, `wanted` among them, blind to its own mappings. */
  draw(term: IndexedConcept, wanted: readonly number[] = []): void {
    const { shortlist, readers, measurements } = this;
    this.indexes.knownPairs.without(term, () => {
      shortlist.open(term);
      for (const id of wanted) shortlist.nominate(id);
      for (const reader of readers) reader.nominate?.();
      shortlist.close();
      measurements.rows.fill(0, 0, shortlist.candidates * measurements.width);
      measurements.nudges.fill(0);
      let column = 0;
      readers.forEach((reader, i) => {
        reader.measure(measurements, column);
        column += SIGNALS[i].features.length;
      });
      this.compareWithBest(column);
    });
  }

  settle(scores: Float32Array): void {
    for (const reader of this.readers) reader.settle?.(scores);
  }

  /** For a term in another language: how fully it translates the caption, from 0 to 1. */
  sameness(slot: number): number {
    for (const reader of this.readers) if (reader.sameness) return reader.sameness(slot);
    return 0;
  }

  /** Adds to the evidence that there is. */
  explain(slot: number, evidence: Phrase[] = []): Phrase[] {
    for (const reader of this.readers) reader.explain?.(slot, evidence);
    return evidence.length ? evidence : [FAINT];
  }

  private compareWithBest(column: number): void {
    const { rows, width } = this.measurements;
    const end = this.shortlist.candidates * width;
    for (const from of COMPARED) {
      let best = 0;
      for (let at = from; at < end; at += width) if (rows[at] > best) best = rows[at];
      for (let at = 0; best > 0 && at < end; at += width)
        rows[at + column] = best - rows[at + from];
      column++;
    }
  }
}
