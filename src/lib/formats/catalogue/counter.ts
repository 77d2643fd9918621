import { addUsage, type CatalogueCounts } from '../../core/catalogue.js';
import { fold } from '../../core/fold.js';
import { NotationIndex } from '../../core/notation.js';
import { phrase } from '../../core/phrase.js';
import { otherSide, type Side, type Vocabulary } from '../../core/vocabulary.js';
import { classFor } from '../mappings/resolver.js';
import { append } from '../skos/survey.js';
import { addCount, Remarks, type LoadSummary } from '../summary.js';
import { hasHan, nameKey, splitClassNumbers, termsOfString } from '../tables/cells.js';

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

const numberedShare = ({ concepts }: Vocabulary): number =>
  [...concepts.values()].filter(({ notation }) => notation).length / concepts.size;

/** The side that has the class numbers: the target, unless the source has far more of them. */
export const classSideOf = (sides: Record<Side, Vocabulary>): Side =>
  numberedShare(sides.source) > numberedShare(sides.target) + 0.5 ? 'source' : 'target';

// MARC 21 ends a heading with a full stop.
const keyOf = (term: string): string => fold(nameKey(term.replace(/[.。]$/, '')));

const termsIn = (label: string): string[] =>
  label.includes('--') ? label.split('--') : termsOfString(label);

function remembering<Value>(find: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (known.has(text)) return known.get(text) as Value;
    if (known.size === REMEMBERED) known.clear();
    const value = find(text);
    // A slice would keep the whole chunk of the file in memory.
    known.set(Buffer.from(text).toString(), value);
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
  private readonly classesOf: (number: string) => string[];
  private readonly warnings = new Remarks();
  private readonly records = { counted: 0, noTerm: 0, noClass: 0 };

  constructor(readonly sides: Record<Side, Vocabulary>) {
    this.classSide = classSideOf(sides);
    // A workspace's stored index could change while the file is read.
    const numbers = new NotationIndex({ ...sides[this.classSide], find: undefined });
    // A call number has the item's own mark after a slash, and a colon relates two classes.
    const find = (number: string) =>
      classFor(numbers, number) ?? classFor(numbers, number.replace(/[/:].*/, ''));
    this.classesOf = remembering((cell) =>
      splitClassNumbers(cell).flatMap((number) => {
        const found = find(number);
        return found && !found.undotted ? found.iri : [];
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
    // Some systems put a whole string into one subfield, with spaces between its terms.
    const isRunTogether = found.length === 0 && hasHan(subject[0]) && /\S\s+\S/.test(subject[0]);
    return isRunTogether
      ? this.termsOf(subject.flatMap((term) => term.trim().split(/\s+/)))
      : found;
  }

  isClassNumber(cell: string): boolean {
    return this.classesOf(cell).length > 0;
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
      for (const iri of found) classes.add(iri);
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
    summary.warnings.push(...this.warnings.phrases());
    return counted;
  }
}
