import { phrase, type Phrase } from '../core/phrase.js';
import type { Catalogue } from './indexes/catalogue.js';
import { Inquiry, MOST_CANDIDATES } from './inquiry.js';
import type { TargetKind } from './ranking/model.js';
import { COMPARED, FEATURES, SIGNALS } from './signals/index.js';
import type { Reader, Sheet } from './signals/signal.js';
import type { Entry } from './text/wording.js';

const FAINT = phrase('Only a faint likeness in wording', '仅字面略有相似');

/** Runs the signals over one term after another. */
export class Shortlist {
  readonly inquiry: Inquiry;
  readonly sheet: Sheet = {
    width: FEATURES.length,
    rows: new Float32Array(MOST_CANDIDATES * FEATURES.length),
    nudges: new Float32Array(MOST_CANDIDATES)
  };
  readonly targetKind: TargetKind;
  private readonly readers: Reader[];

  constructor(private readonly catalogue: Catalogue) {
    this.targetKind = catalogue.tree.isClassification ? 'classification' : 'thesaurus';
    this.inquiry = new Inquiry(catalogue);
    this.readers = SIGNALS.map((signal) => signal.reader(catalogue, this.inquiry));
  }

  /** Finds and measures the term's candidates, `wanted` among them, blind to its own mappings. */
  draw(term: Entry, wanted: readonly number[] = []): void {
    const { inquiry, readers, sheet } = this;
    this.catalogue.precedents.without(term, () => {
      inquiry.open(term);
      for (const id of wanted) inquiry.nominate(id);
      for (const reader of readers) reader.nominate?.();
      inquiry.close();
      sheet.rows.fill(0, 0, inquiry.candidates * sheet.width);
      sheet.nudges.fill(0);
      let column = 0;
      readers.forEach((reader, i) => {
        reader.measure(sheet, column);
        column += SIGNALS[i].features.length;
      });
      this.compareWithBest(column);
    });
  }

  settle(scores: Float32Array): void {
    for (const reader of this.readers) reader.settle?.(scores);
  }

  explain(slot: number): Phrase[] {
    const evidence: Phrase[] = [];
    for (const reader of this.readers) reader.explain?.(slot, evidence);
    return evidence.length ? evidence : [FAINT];
  }

  private compareWithBest(column: number): void {
    const { rows, width } = this.sheet;
    const end = this.inquiry.candidates * width;
    for (const from of COMPARED) {
      let best = 0;
      for (let at = from; at < end; at += width) if (rows[at] > best) best = rows[at];
      for (let at = 0; best > 0 && at < end; at += width)
        rows[at + column] = best - rows[at + from];
      column++;
    }
  }
}
