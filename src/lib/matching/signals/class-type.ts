import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { NONE } from '../indexes/tree.js';
import type { Shortlist } from '../shortlist.js';
import { listed, type Reader, type Measurements, type Signal } from './signal.js';

const UNUSABLE = 1.5;
/** The regular class stands just above its alternative. */
const PRECEDENCE = 0.05;

class ClassTypeReader implements Reader {
  private readonly heirs = new Map<number, number>();
  /** Which classes are not plain regular ones; the others need no look. */
  private readonly special: Uint8Array;

  constructor(
    private readonly indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    const { classes, redirects, keep } = indexes;
    this.special = keep('special classes', () =>
      Uint8Array.from(classes.whole(), ({ id, concept }) =>
        concept.entryType || redirects.preferred.has(id) ? 1 : 0
      )
    );
  }

  nominate(): void {
    const { shortlist } = this;
    const { preferred } = this.indexes.redirects;
    for (let slot = 0; preferred.size && slot < shortlist.candidates; slot++) {
      if (!this.special[shortlist.nodes[slot]]) continue;
      for (const id of preferred.get(shortlist.nodes[slot]) ?? []) shortlist.nominate(id);
    }
  }

  measure({ rows, width, nudges }: Measurements, column: number): void {
    const { shortlist } = this;
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      rows[slot * width + column] = this.indexes.tree.isClassification ? 1 : 0;
      if (!this.special[shortlist.nodes[slot]]) continue;
      const { id, concept } = shortlist.classAt(slot);
      const { entryType } = concept;
      // A class that points to another is scored on its merits, which `settle` hands on.
      const stranded = entryType && !this.indexes.redirects.preferred.has(id);
      if (stranded && (entryType === 'discontinued' || entryType === 'indicative')) {
        nudges[slot] -= UNUSABLE;
      }
    }
  }

  settle(scores: Float32Array): void {
    const { shortlist, heirs } = this;
    const { preferred } = this.indexes.redirects;
    if (!preferred.size) return;
    heirs.clear();
    const merits = scores.slice(0, shortlist.candidates);
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      if (!this.special[shortlist.nodes[slot]] || !preferred.has(shortlist.nodes[slot])) continue;
      // A successor may itself be discontinued.
      const line = new Set([shortlist.nodes[slot]]);
      for (const id of line) for (const next of preferred.get(id) ?? []) line.add(next);
      for (const id of line) {
        const heir = shortlist.candidateSlot(id);
        if (heir === NONE || preferred.has(id)) continue;
        if (shortlist.classAt(slot).concept.entryType === 'discontinued') scores[slot] = -Infinity;
        if (scores[heir] > merits[slot]) continue;
        scores[heir] = merits[slot] + PRECEDENCE;
        heirs.set(heir, slot);
      }
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const { shortlist } = this;
    const from = this.heirs.get(slot);
    if (from !== undefined) {
      const { concept } = shortlist.classAt(from);
      const { en, zh } = listed([concept]);
      evidence.unshift(
        concept.entryType === 'discontinued'
          ? phrase(`It replaces the discontinued class ${en}`, `停用类目 ${zh} 已改入该类`)
          : phrase(`It is the regular class for ${en}`, `交替类目 ${zh} 宜入该类`)
      );
    }
    const { id, concept } = shortlist.classAt(slot);
    const { classes, redirects } = this.indexes;
    const regular = redirects.preferred.get(id)?.map((other) => classes.at(other).concept);
    if (regular) {
      const { en, zh } = listed(regular);
      evidence.push(phrase(`The schedule prefers ${en}`, `类表规定宜入 ${zh}`));
    } else if (concept.entryType === 'discontinued') {
      evidence.push(phrase('Against: this class is discontinued', '反证：该类已停用'));
    } else if (concept.entryType === 'indicative') {
      evidence.push(phrase('Against: this class is only a guide', '反证：该类是指示性类目'));
    }
  }
}

/** A discontinued class gives way to its successor; an alternative one brings its regular class. */
export const classType: Signal = {
  name: 'classType',
  features: ['classification'],
  reader: (indexes, shortlist) => new ClassTypeReader(indexes, shortlist)
};
