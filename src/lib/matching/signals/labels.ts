import levenshtein from 'fast-levenshtein';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Catalogue } from '../indexes/catalogue.js';
import { append } from '../indexes/lexicon.js';
import type { Inquiry } from '../inquiry.js';
import { isHan } from '../text/grams.js';
import { endsInWord, isWhole, type Entry, type Name } from '../text/wording.js';
import { saturate, type Reader, type Sheet, type Signal } from './signal.js';

const MOST_NAMESAKES = 12;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const SURROGATE = /[\ud800-\udbff]/;

/** One less the edit distance for each character of the longer text. */
export function spellingLikeness(a: string, b: string): number {
  if (SURROGATE.test(a) || SURROGATE.test(b)) {
    // fast-levenshtein counts UTF-16 units, so each astral character becomes one private one.
    const single = (c: string) => String.fromCharCode(0xe000 + ((c.codePointAt(0) ?? 0) % 0x1900));
    [a, b] = [a.replace(ASTRAL, single), b.replace(ASTRAL, single)];
  }
  return 1 - levenshtein.get(a, b) / Math.max(a.length, b.length, 1);
}

function sharedEnd(a: string, b: string): number {
  let length = 0;
  while (a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)) length++;
  return length;
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

/** Finds the name of the term and the name of a class that are most alike. */
export class NamePairing {
  ours?: Name;
  theirs?: Name;
  cosine = 0;
  shared = 0;
  /** The best cosine of two whole labels, and how many of the term's labels the class has. */
  wholeCosine = 0;
  sameCount = 0;
  names: Name[] = [];
  /** By the place of a gram in the term: a bit for each name that has it. */
  private readonly holders = new Int32Array(256);
  private readonly sums = new Int32Array(32);

  constructor(private readonly inquiry: Inquiry) {}

  open(): void {
    const { term, places, grams } = this.inquiry;
    this.names = term.names.filter(isWhole);
    this.holders.fill(0, 0, grams.length + 1);
    this.names.forEach((name, i) => {
      for (const gram of name.grams) if (places[gram]) this.holders[places[gram]] |= 1 << i;
    });
  }

  compare(entry: Entry): void {
    const { names, sums } = this;
    this.ours = this.theirs = undefined;
    this.cosine = this.shared = this.wholeCosine = this.sameCount = 0;
    for (const theirs of entry.names) {
      this.sumShared(theirs);
      for (let i = 0; i < names.length; i++) {
        const ours = names[i];
        const same = ours.key === theirs.key;
        const cosine = same ? 1 : Math.min(0.99, sums[i] / Math.sqrt(ours.weight * theirs.weight));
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
    const { places, weights } = this.inquiry;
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

const KINDS: Partial<Record<Name['role'], Phrase>> = {
  alt: phrase('alternative label', '非正式标签'),
  hidden: phrase('hidden label', '隐藏标签')
};

function sameName(ours: Name, theirs: Name): Phrase {
  const { written } = theirs;
  if (!isWhole(theirs)) return phrase(`The caption lists “${written}”`, `类名中列有“${written}”`);
  const kind = KINDS[ours.role] ?? KINDS[theirs.role];
  return kind
    ? phrase(`Both are called “${written}” (${kind.en})`, `两者都称“${written}”（${kind.zh}）`)
    : phrase(`Both are called “${written}”`, `两者都称“${written}”`);
}

class LabelReader implements Reader {
  private readonly byKey = new Map<string, number[]>();
  private readonly pairing: NamePairing;

  constructor(
    { classes }: Catalogue,
    private readonly inquiry: Inquiry
  ) {
    this.pairing = new NamePairing(inquiry);
    for (const { id, names } of classes.entries) {
      for (const { key } of names) append(this.byKey, key, id);
    }
  }

  nominate(): void {
    this.pairing.open();
    for (const { key } of this.pairing.names) {
      for (const id of this.byKey.get(key)?.slice(0, MOST_NAMESAKES) ?? []) {
        this.inquiry.nominate(id);
      }
    }
  }

  measure({ rows, width }: Sheet, column: number): void {
    const { inquiry, pairing } = this;
    const qualifier = inquiry.term.names.find(({ role }) => role === 'qualifier');
    const qualifierBits = qualifier ? inquiry.bitsOf(qualifier.grams) : 0;
    for (let slot = 0; slot < inquiry.candidates; slot++) {
      let at = slot * width + column;
      const entry = inquiry.classAt(slot);
      rows[at++] = inquiry.cosines[slot];
      rows[at++] = inquiry.coverage(inquiry.foundOnPath[slot], qualifierBits);
      rows[at++] = saturate(entry.norm, 40);
      pairing.compare(entry);
      const { ours, theirs } = pairing;
      if (!ours || !theirs) continue;
      const [a, b] = [ours.key, theirs.key];
      const same = a === b;
      // A Chinese character says about as much as three letters.
      const half = isHan(a.charCodeAt(0)) ? 2 : 6;
      rows[at++] = pairing.cosine;
      rows[at++] = pairing.wholeCosine;
      rows[at++] = pairing.shared / ours.weight;
      rows[at++] = pairing.shared / theirs.weight;
      rows[at++] = spellingLikeness(a, b);
      rows[at++] = pairing.sameCount ? 1 : 0;
      rows[at++] = pairing.sameCount > 1 ? 1 : 0;
      rows[at++] = same ? 1 / (this.byKey.get(a)?.length ?? 1) : 0;
      rows[at++] = ours.role === 'pref' ? 0 : pairing.cosine;
      rows[at++] = theirs.role === 'pref' ? 0 : pairing.cosine;
      rows[at++] = endsInWord(ours.text, theirs.text) ? 1 : 0;
      rows[at++] = endsInWord(theirs.text, ours.text) ? 1 : 0;
      rows[at++] = a.length > b.length && a.includes(b) ? saturate(b.length, half) : 0;
      rows[at++] = b.length > a.length && b.includes(a) ? a.length / b.length : 0;
      rows[at++] = saturate(sharedEnd(a, b), half);
      rows[at] = saturate(sharedStart(a, b), half);
    }
  }

  explain(slot: number, evidence: Phrase[]): void {
    const { inquiry, pairing } = this;
    pairing.compare(inquiry.classAt(slot));
    const { ours, theirs } = pairing;
    if (!ours || !theirs || theirs.role === 'note') return;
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
    for (const { role, grams, written } of inquiry.term.names) {
      if (role !== 'qualifier') continue;
      if (inquiry.coverage(inquiry.foundOnPath[slot], inquiry.bitsOf(grams)) < 1) continue;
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
    'sharedStart'
  ],
  reader: (catalogue, inquiry) => new LabelReader(catalogue, inquiry)
};
