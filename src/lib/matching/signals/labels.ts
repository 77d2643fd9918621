import { bisectLeft } from 'd3-array';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Indexes } from '../indexes/index.js';
import { append } from '../indexes/lexicon.js';
import { NONE } from '../indexes/tree.js';
import type { Shortlist } from '../shortlist.js';
import { isHan } from '../text/grams.js';
import { likeness, sharedEnd, sharedStart } from '../text/spelling.js';
import { endsInWord, isWhole, keyOf, type Name } from '../text/wording.js';
import { classNamesOf, NamePairing, type ClassNames } from './name-pairing.js';
import { saturate, type Reader, type Measurements, type Signal } from './signal.js';

const MOST_NAMESAKES = 12;
const LEAST_COSINE = 0.06;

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
  private readonly classNames: ClassNames;
  private readonly pairing: NamePairing;
  private readonly inverseNorms: Float32Array;
  /** For each class, a term that has one of its labels: that one is its equal before any other. */
  private readonly twins: Int32Array;
  /** How many slots were taken when the classes with the term's own name had been nominated. */
  private namesakes = 0;
  /** For each of the term's names, all the classes that have it. */
  private bearers: number[][] = [];

  constructor(
    indexes: Indexes,
    private readonly shortlist: Shortlist
  ) {
    this.classNames = indexes.keep('class names', () => classNamesOf(indexes.classes));
    this.pairing = new NamePairing(shortlist, this.classNames);
    this.inverseNorms = indexes.classes.inverseNorms;
    ({ byKey: this.byKey, twins: this.twins } = indexes.keep('labels', () => namesakesIn(indexes)));
  }

  nominate(): void {
    this.pairing.open();
    this.bearers = this.pairing.names.map(({ key }) => this.byKey.get(key) ?? []);
    for (const ids of this.bearers)
      for (const id of ids.slice(0, MOST_NAMESAKES)) this.shortlist.nominate(id);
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
      this.compare(id);
      const { ours, theirs } = pairing;
      if (!ours) continue;
      const text = this.classNames.texts[theirs];
      const kind = pairing.kindOf(theirs);
      const a = ours.key;
      const b = keyOf(text);
      const same = a === b;
      const preferred = ours.kind === 'pref' && kind !== 'alt' && kind !== 'hidden';
      if (same && preferred) rows[rivalled] = 0;
      const chinese = isHan(a.charCodeAt(0));
      // A Chinese character says about as much as three letters.
      const half = chinese ? 2 : 6;
      rows[at++] = pairing.cosine;
      rows[at++] = pairing.wholeCosine;
      rows[at++] = pairing.shared / ours.weight;
      rows[at++] = pairing.shared / this.classNames.weights[theirs];
      rows[at++] = likeness(a, b);
      rows[at++] = pairing.sameCount ? 1 : 0;
      rows[at++] = pairing.sameCount > 1 ? 1 : 0;
      rows[at++] = same ? 1 / (this.byKey.get(a)?.length ?? 1) : 0;
      rows[at++] = ours.kind === 'pref' ? 0 : pairing.cosine;
      rows[at++] = kind === 'pref' ? 0 : pairing.cosine;
      rows[at++] = endsInWord(ours.text, text) ? 1 : 0;
      rows[at++] = endsInWord(text, ours.text) ? 1 : 0;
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
    const { id, names } = shortlist.classAt(slot);
    this.compare(id);
    const { ours } = pairing;
    if (!ours) return;
    const theirs = names[pairing.theirs - this.classNames.firsts[id]];
    if (theirs.kind === 'note') return;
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

  private compare(id: number): void {
    const isNamesake = this.bearers.some((ids) => ids[bisectLeft(ids, id)] === id);
    this.pairing.compare(id, isNamesake);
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
