import { Schedule } from '../../core/building/index.js';
import { addUsage, type CatalogueCounts } from '../../core/catalogue.js';
import { fold } from '../../core/fold.js';
import { NotationIndex, notationKey } from '../../core/notation.js';
import { phrase } from '../../core/phrase.js';
import { otherSide, type Side, type Vocabulary } from '../../core/vocabulary.js';
import { classFor } from '../mappings/resolver.js';
import { append } from '../skos/survey.js';
import { addCount, Remarks, type LoadSummary } from '../summary.js';
import {
  hasHan,
  nameKey,
  splitClassNumbers,
  splitLoosely,
  splitValues,
  termsOfString
} from '../tables/cells.js';

/** What one bibliographic record was given. A subject is a main heading, then its subdivisions. */
export interface Indexing {
  subjects: string[][];
  numbers: string[];
}

/** Strings are looked up with any choice of so many subdivisions, in their order. */
const MOST_SUBDIVISIONS = 4;
/** Look-ups that are remembered; a catalogue may have millions of different numbers and headings. */
const REMEMBERED = 200_000;

const NO_SUCH_TERM = phrase(
  'subjects that name no single term were not counted',
  '找不到唯一对应主题词的主题未予统计'
);
const NO_SUCH_CLASS = phrase(
  'numbers that name no class were not counted',
  '找不到对应类目的分类号未予统计'
);

const CUT_BACK = phrase(
  'numbers that are no class were counted for the class that they lie under',
  '不是现有类目的类号已计入其所属的类目'
);

/** Between the terms of a string in one subfield or cell, which may have years and Latin letters too. */
const JOINT = /(?<=[\p{Script=Han})）》])\s*[-－–—]+\s*|\s*[-－–—]+\s*(?=\p{Script=Han})|\s+/u;
/** Chinese words have no spaces or slashes of their own. */
const GAP = /(?<=\p{Script=Han})[\s/]+(?![\s(（—-])|(?<![\s—-])[\s/]+(?=\p{Script=Han})/u;

const numberedShare = ({ concepts }: Vocabulary): number =>
  [...concepts.values()].filter(({ notation }) => notation).length / concepts.size;

/** The side that has the class numbers: the target, unless the source has far more of them. */
export const classSideOf = (sides: Record<Side, Vocabulary>): Side =>
  numberedShare(sides.source) > numberedShare(sides.target) + 0.5 ? 'source' : 'target';

// MARC 21 ends a heading with a full stop.
const keyOf = (term: string): string => fold(nameKey(term.replace(/[.。]$/, '')));

const termsIn = (label: string): string[] =>
  label.includes('--') ? label.split('--') : termsOfString(label.replace(/[－–]/g, '-'));

// A slice would keep the whole chunk of the file in memory.
const copyOf = (text: string): string => Buffer.from(text).toString();

function remembering<Value>(find: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Value;
    if (known.size === REMEMBERED) known.clear();
    const value = find(text);
    known.set(copyOf(text), value);
    return value;
  };
}

/** Counts how often each term and string of one side came with each class of the other. */
export class CatalogueCounter {
  readonly counts: CatalogueCounts = new Map();
  readonly classSide: Side;
  private readonly preferred = new Map<string, string[]>();
  private readonly entryTerms = new Map<string, string[]>();
  private readonly keysOf = remembering((term) => termsIn(term).map(keyOf));
  /** Each with the step back to it, if the number is not its own. */
  private readonly classesOf: (number: string) => { iri: string; step?: string }[];
  private readonly warnings = new Remarks();
  private readonly inferred = new Remarks();
  private readonly records = { counted: 0, noTerm: 0, noClass: 0 };

  constructor(readonly sides: Record<Side, Vocabulary>) {
    this.classSide = classSideOf(sides);
    // A workspace's stored index could change while the file is read.
    const classes = { ...sides[this.classSide], find: undefined };
    const [numbers, schedule] = [new NotationIndex(classes), new Schedule(classes)];
    const classOver = remembering((number) => {
      const found = classFor(numbers, number);
      if (found?.undotted) return undefined;
      // K835.6 starts with K, but lies in K833/837.
      const nearest = (found ?? /^[A-Z]/i.test(number)) ? schedule.classOf(number) : undefined;
      return nearest?.span ? nearest : found && classes.concepts.get(found.iri);
    });
    // A call number has the item's own mark after a slash, and a colon relates two classes.
    const classOf = (number: string) =>
      (/[/:]/.test(number) ? numbers.exact(number) : undefined) ??
      classOver(number.replace(/[/:].*/, ''));
    this.classesOf = remembering((cell) =>
      splitClassNumbers(cell).flatMap((number) => {
        const { iri, notation = '' } = classOf(number) ?? {};
        if (!iri) return [];
        const isOwn = notationKey(number) === notationKey(notation);
        return isOwn ? { iri } : { iri, step: copyOf(`${number} → ${notation}`) };
      })
    );
    for (const { iri, labels } of sides[otherSide(this.classSide)].concepts.values()) {
      for (const { text, kind, language } of labels) {
        if (language === 'pinyin') continue;
        const index = kind === 'pref' ? this.preferred : this.entryTerms;
        const key = termsIn(text).map(keyOf).join('-');
        if (!index.get(key)?.includes(iri)) append(index, key, iri);
      }
    }
  }

  /**
   * A subject counts for its main heading and for the strings that start with that. It does not count
   * for a subdivision alone, which comes with every class.
   */
  termsOf(subject: string[]): string[] {
    const keys = subject.flatMap(this.keysOf);
    const strings = [keys[0]];
    for (const key of keys.slice(1, 1 + MOST_SUBDIVISIONS))
      for (const string of [...strings]) strings.push(`${string}-${key}`);
    const found = strings.flatMap((string) => {
      const named = this.preferred.get(string) ?? this.entryTerms.get(string) ?? [];
      return named.length === 1 ? named : [];
    });
    if (found.length > 0 || !hasHan(subject[0])) return found;
    const terms = subject.flatMap((term) => term.trim().split(JOINT)).filter(Boolean);
    return terms.length > subject.length ? this.termsOf(terms) : found;
  }

  /** The subjects in a list. An English heading may have a comma of its own. */
  subjectsIn(list: string, areKeywords: boolean): string[][] {
    return splitValues(list).flatMap((value) => {
      // A space parts keywords, but joins the terms of a string.
      const parts = splitLoosely(value).flatMap((one) => (areKeywords ? one.split(GAP) : one));
      const isWhole = parts.length < 2 || this.startsWithTerm(value);
      return isWhole ? [[value]] : parts.filter(Boolean).map((one) => [one]);
    });
  }

  isClassNumber(cell: string): boolean {
    return this.classesOf(cell).length > 0;
  }

  /** Whether the text is one term; or for LCSH, a term and its subdivisions. */
  private startsWithTerm(text: string): boolean {
    const keys = this.keysOf(text);
    const key = hasHan(text) ? keys.join('-') : keys[0];
    return this.preferred.has(key) || this.entryTerms.has(key);
  }

  /** Each pair counts once in a record, however often the record has it. */
  count({ subjects, numbers }: Indexing): void {
    const [terms, classes] = [new Set<string>(), new Set<string>()];
    for (const subject of subjects) {
      const found = this.termsOf(subject);
      if (found.length === 0) this.warnings.add(NO_SUCH_TERM, subject.join('-'));
      for (const iri of found) terms.add(iri);
    }
    for (const number of numbers) {
      const found = this.classesOf(number);
      if (found.length === 0) this.warnings.add(NO_SUCH_CLASS, number);
      for (const { iri, step } of found) {
        classes.add(iri);
        if (step) this.inferred.add(CUT_BACK, step);
      }
    }
    this.records[classes.size === 0 ? 'noClass' : terms.size === 0 ? 'noTerm' : 'counted']++;
    if (terms.size === 0 || classes.size === 0) return;
    const [sources, targets] = this.classSide === 'target' ? [terms, classes] : [classes, terms];
    const together = Array.from(targets, (target) => [target, 1] as const);
    for (const source of sources) addUsage(this.counts, source, 1, together);
  }

  /** Tells what was counted, and returns in how many records. */
  report(summary: LoadSummary): number {
    const { counted, noClass, noTerm } = this.records;
    addCount(summary, 'counted', '已统计', counted);
    addCount(summary, 'without a known class', '没有可识别的类号', noClass);
    addCount(summary, 'without a known term', '没有可识别的主题词', noTerm);
    summary.inferred.push(...this.inferred.phrases());
    summary.warnings.push(...this.warnings.phrases());
    return counted;
  }
}
