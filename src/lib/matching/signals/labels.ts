import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { append } from '../indexes/lexicon.js';
import { NONE } from '../indexes/tree.js';
import type { Shortlist } from '../shortlist.js';
import { isHan } from '../text/grams.js';
import { likeness, sharedEnd, sharedStart } from '../text/spelling.js';
import { endsInWord, isWhole, type IndexedConcept, type Name } from '../text/wording.js';
import { saturate, type Reader, type Measurements, type Signal } from './signal.js';

const MOST_NAMESAKES = 12;
const LEAST_COSINE = 0.06;

/** Finds the name of the term and the name of a class that are most alike. */
export class NamePairing {
  ours?: Name;
  theirs?: Name;
  cosine = 0;
  shared = 0;
  /** The best cosine of two whole labels, and how many of the term's labels the class has. */
  wholeCosine = 0;
  sameCount = 0;
  /** For each of the term's names, its best cosine. */
  readonly byName = new Float32Array(32);
  names: Name[] = [];
  /** By the place of a gram in the term: a bit for each name that has it. */
  private readonly holders = new Int32Array(256);
  private readonly sums = new Int32Array(32);

  constructor(private readonly shortlist: Shortlist) {}

  open(): void {
    const { term, places, grams } = this.shortlist;
    this.names = term.names.filter(isWhole);
    this.holders.fill(0, 0, grams.length + 1);
    this.names.forEach((name, i) => {
      for (const gram of name.grams) if (places[gram]) this.holders[places[gram]] |= 1 << i;
    });
  }

  compare(target: IndexedConcept): void {
    const { names, sums, byName } = this;
    this.ours = this.theirs = undefined;
    this.cosine = this.shared = this.wholeCosine = this.sameCount = 0;
    for (let i = 0; i < names.length; i++) byName[i] = 0;
    for (const theirs of target.names) {
      this.sumShared(theirs);
      for (let i = 0; i < names.length; i++) {
        const ours = names[i];
        const same = ours.key === theirs.key;
        const cosine = same ? 1 : Math.min(0.99, sums[i] / Math.sqrt(ours.weight * theirs.weight));
        if (cosine > byName[i]) byName[i] = cosine;
        if (isWhole(theirs)) {
          this.wholeCosine = Math.max(this.wholeCosine, cosine);
          if (same) this.sameCount++;
        }
        if (cosine <= this.cosine) continue;
        this.ours = ours;
        this.theirs = theirs;
        this.cosine = cosine;
        this.shared = same ? Math.min(ours.weight, theirs.weight) : sums[i];
      }
    }
  }

  private sumShared({ grams }: Name): void {
    const { places, weights } = this.shortlist;
    const { sums, holders } = this;
    for (let i = 0; i < this.names.length; i++) sums[i] = 0;
    for (let i = 0; i < grams.length; i++) {
      const place = places[grams[i]];
      for (let mask = holders[place]; mask !== 0; mask &= mask - 1) {
        sums[31 - Math.clz32(mask & -mask)] += weights[place];
      }
    }
  }
}

const KINDS: Partial<Record<Name['kind'], Phrase>> = {
  alt: phrase('alternative label', '入口词'),
  hidden: phrase('hidden label', '隐藏标签')
};

function sameName(ours: Name, theirs: Name): Phrase {
  const { written } = theirs;
  if (!isWhole(theirs)) return phrase(`The caption lists “${written}”`, `类名中列有“${written}”`);
  const kind = KINDS[ours.kind] ?? KINDS[theirs.kind];
  return kind
    ? phrase(`Both are called “${written}” (${kind.en})`, `两者都称“${written}”（${kind.zh}）`)
    : phrase(`Both are called “${written}”`, `两者都称“${written}”`);
}

function namesakesIn({ classes, terms }: Indexes) {
  const byKey = new Map<string, number[]>();
  const twins = new Int32Array(classes.size).fill(NONE);
  for (const { id, names } of classes.whole()) {
    for (const name of names) {
      append(byKey, name.key, id);
      if (isWhole(name)) twins[id] = terms.named(name.key) ?? twins[id];
    }
  }
  return { byKey, twins };
}

class LabelReader implements Reader {
  private readonly byKey: Map<string, number[]>;
  private readonly pairing: NamePairing;
  private readonly inverseNorms: Float32Array;
  /** For each class, a term that has one of its labels: that one is its equal before any other. */
  private readonly twins: Int32Array;
  /** How many slots were taken when the classes with the term's own name had been nominated. */
  private namesakes = 0;

  constructor(
    indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    this.pairing = new NamePairing(shortlist);
    this.inverseNorms = indexes.classes.inverseNorms;
    ({ byKey: this.byKey, twins: this.twins } = indexes.keep('labels', () => namesakesIn(indexes)));
  }

  nominate(): void {
    this.pairing.open();
    for (const { key } of this.pairing.names) {
      for (const id of this.byKey.get(key)?.slice(0, MOST_NAMESAKES) ?? []) {
        this.shortlist.nominate(id);
      }
    }
    this.namesakes = this.shortlist.candidates;
  }

  measure({ rows, width }: Measurements, column: number): void {
    const { shortlist, pairing } = this;
    const qualifier = shortlist.term.names.find(({ kind }) => kind === 'qualifier');
    const qualifierBits = qualifier ? shortlist.bitsOf(qualifier.grams) : 0;
    for (let slot = 0; slot < shortlist.candidates; slot++) {
      let at = slot * width + column;
      const id = shortlist.nodes[slot];
      rows[at++] = shortlist.cosines[slot];
      rows[at++] = shortlist.coverage(shortlist.foundOnPath[slot], qualifierBits);
      rows[at++] = saturate(1 / this.inverseNorms[id], 40);
      const rivalled = at++;
      rows[rivalled] = this.twins[id] !== NONE && this.twins[id] !== shortlist.term.id ? 1 : 0;
      if (shortlist.cosines[slot] < LEAST_COSINE && slot >= this.namesakes) continue;
      pairing.compare(shortlist.classAt(slot));
      const { ours, theirs } = pairing;
      if (!ours || !theirs) continue;
      const [a, b] = [ours.key, theirs.key];
      const same = a === b;
      const preferred = ours.kind === 'pref' && theirs.kind !== 'alt' && theirs.kind !== 'hidden';
      if (same && preferred) rows[rivalled] = 0;
      const chinese = isHan(a.charCodeAt(0));
      // A Chinese character says about as much as three letters.
      const half = chinese ? 2 : 6;
      rows[at++] = pairing.cosine;
      rows[at++] = pairing.wholeCosine;
      rows[at++] = pairing.shared / ours.weight;
      rows[at++] = pairing.shared / theirs.weight;
      rows[at++] = likeness(a, b);
      rows[at++] = pairing.sameCount ? 1 : 0;
      rows[at++] = pairing.sameCount > 1 ? 1 : 0;
      rows[at++] = same ? 1 / (this.byKey.get(a)?.length ?? 1) : 0;
      rows[at++] = ours.kind === 'pref' ? 0 : pairing.cosine;
      rows[at++] = theirs.kind === 'pref' ? 0 : pairing.cosine;
      rows[at++] = endsInWord(ours.text, theirs.text) ? 1 : 0;
      rows[at++] = endsInWord(theirs.text, ours.text) ? 1 : 0;
      rows[at++] = a.length > b.length && a.includes(b) ? saturate(b.length, half) : 0;
      rows[at++] = b.length > a.length && b.includes(a) ? a.length / b.length : 0;
      rows[at++] = saturate(sharedEnd(a, b), half);
      rows[at++] = saturate(sharedStart(a, b), half);
      const count = pairing.names.length;
      if (count === 1) continue;
      rows[at++] = saturate(count - 1, 2);
      for (let i = 0; i < count; i++) rows[at] += pairing.byName[i] / count;
      rows[at + 1] = pairing.cosine - pairing.byName[0];
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const { shortlist, pairing } = this;
    pairing.compare(shortlist.classAt(slot));
    const { ours, theirs } = pairing;
    if (!ours || !theirs || theirs.kind === 'note') return;
    const [a, b] = [ours.written, theirs.written];
    if (ours.key === theirs.key) evidence.push(sameName(ours, theirs));
    else if (endsInWord(ours.text, theirs.text)) {
      evidence.push(phrase(`“${a}” ends in the head word “${b}”`, `“${a}”的中心词是“${b}”`));
    } else if (ours.key.includes(theirs.key)) {
      evidence.push(phrase(`“${a}” contains “${b}”`, `“${a}”含有“${b}”`));
    } else if (theirs.key.includes(ours.key)) {
      evidence.push(phrase(`“${b}” contains “${a}”`, `“${b}”含有“${a}”`));
    } else if (pairing.cosine >= 0.2) {
      evidence.push(phrase(`“${a}” is worded like “${b}”`, `“${a}”与“${b}”字面相近`));
    }
    for (const { kind, grams, written } of shortlist.term.names) {
      if (kind !== 'qualifier') continue;
      if (shortlist.coverage(shortlist.foundOnPath[slot], shortlist.bitsOf(grams)) < 1) continue;
      evidence.push(
        phrase(`The qualifier “${written}” fits this branch`, `限定词“${written}”与该类所属相符`)
      );
    }
  }
}

/** Labels against labels: preferred, alternative and hidden, whole and in their pieces. */
export const labels: Signal = {
  name: 'labels',
  features: [
    'cosine*',
    'qualifierOnPath',
    'captionLength',
    'rivalled',
    'bestName*',
    'bestWholeLabel',
    'termCovered',
    'nameCovered',
    'spelling',
    'same*',
    'sameTwice',
    'sameAndRare',
    'byOtherTermLabel',
    'byOtherClassLabel',
    'classIsHead',
    'termIsHead',
    'termContains',
    'classContains',
    'sharedEnd',
    'sharedStart',
    'synonyms',
    'meanOfSynonyms*',
    'synonymLead'
  ],
  reader: (indexes, shortlist) => new LabelReader(indexes, shortlist)
};
