import type { Vocabulary } from '../../core/vocabulary.js';
import type { ColumnKind, ColumnKinds } from '../columns.js';
import { hasHan } from './cells.js';
import {
  hasOneLength,
  holdsClassesOf,
  isDepth,
  isStaircase,
  levelsAmong,
  namesParents,
  nestsAsCodes,
  shareOfCaptions,
  startsKeys
} from './column-evidence.js';
import { withoutLanguage } from './headers.js';
import { isSerial } from './hierarchy.js';
import type { Headed, Judged } from './layout.js';
import type { Column, Shape } from './profile.js';
import { holdsConcepts, kindsByHeadings } from './vocabulary-headings.js';

/** Cells longer than this, on average, are notes and not names. */
const NOTE_LENGTH = 100;
const NAME_WORDS = /name|title|label|term|text|caption|名|词/i;
const PARENT_WORDS = /parent|broader|super|upper|ober|pid|父|上[级位层]|属/i;
const OTHER_LINK_WORDS =
  /narrow|child|see|use|relat|repla|previ|succe|old|new|syno|下[级位]|规范|正式|相关|参|同义|替|原|旧|新/i;

/** Gives the columns whose header says nothing a kind by their cells, where the cells prove one. */
class VocabularyJudge {
  readonly kinds: ColumnKinds;
  /** Other kinds that fit as well. */
  rivals: ColumnKinds[] = [];
  /** The header names a column of names or codes, so the table is read whatever else is unclear. */
  private readonly headed: boolean;

  constructor(
    private readonly table: Headed,
    private readonly other?: Vocabulary
  ) {
    this.kinds = kindsByHeadings(table);
    this.headed = holdsConcepts(this);
  }

  judge(): void {
    this.findLevels();
    this.findParents();
    this.findNames();
    this.findCodes();
    if (this.has('label') || this.has('path'))
      this.set(
        this.free('text').filter(({ length }) => length > NOTE_LENGTH),
        'note'
      );
  }

  private has(kind: ColumnKind): boolean {
    return this.kinds.includes(kind);
  }

  private of(...kinds: ColumnKind[]): Column[] {
    const { profile } = this.table;
    return profile.used
      .filter((at) => kinds.some((kind) => kind === this.kinds[at]))
      .map((at) => profile.column(at));
  }

  private free(...shapes: Shape[]): Column[] {
    const { profile, headings } = this.table;
    return profile.used
      .filter(
        (at) => !this.kinds[at] && (!headings[at] || (headings[at] === 'rank' && !this.headed))
      )
      .map((at) => profile.column(at))
      .filter(({ shape }) => shapes.includes(shape));
  }

  private set(columns: Column[], kind: ColumnKind): void {
    for (const { index } of columns) this.kinds[index] = kind;
  }

  private withKind(columns: Column[], kind: ColumnKind): ColumnKinds {
    return Object.assign(
      [...this.kinds],
      Object.fromEntries(columns.map(({ index }) => [index, kind]))
    );
  }

  private findLevels(): void {
    if (this.has('path') || this.has('pathNumber') || this.has('level')) return;
    const codes = this.free('number', 'integer').filter(({ countsRows }) => !countsRows);
    if (!this.has('notation') && isStaircase(codes)) return this.set(codes, 'pathNumber');
    if (!this.headed) this.set(codes.filter(isDepth).slice(0, 1), 'level');
    const free = this.free('number', 'integer', 'text').filter(
      ({ countsRows, counts }) => !countsRows || counts.size < this.table.profile.rows.length
    );
    // The last level may be the one that the header names.
    const own = this.of('notation', 'label', ...(this.has('label') ? [] : (['note'] as const)));
    const columns = [...free, ...own].sort((a, b) => a.index - b.index);
    const levels = free.length > 1 ? levelsAmong(columns) : undefined;
    // Two columns of words could as well be terms and their entry terms, and a lone code a class number.
    const isProof =
      levels?.every(({ length }) => length === 2) ||
      (!this.headed && levels && levels.length > 2 && columns.every(({ isCode }) => !isCode));
    if (!levels || !isProof || this.links().length > 0) return;
    for (const column of levels.flat()) this.set([column], column.isCode ? 'pathNumber' : 'path');
  }

  /** Each free column that names other rows, with the column by which it names them. */
  private links(): [from: Column, key: Column][] {
    const free = this.free('iri', 'number', 'integer', 'text');
    const keys = [...this.of('id', 'notation', 'label'), ...free];
    return free.flatMap((from) =>
      keys
        .filter((key) => key !== from && key.isUnique && namesParents(from, key))
        .map((key): [Column, Column] => [from, key])
    );
  }

  private findParents(): void {
    if (this.has('path') || this.has('pathNumber') || this.has('level')) return;
    const { names, profile } = this.table;
    if (!this.has('broader') && !this.has('narrower')) {
      // Related terms, successors and counts name other rows too, so a header has the last word.
      const links = this.links().filter(([from, key]) => {
        const name = names[from.index] ?? '';
        return (
          PARENT_WORDS.test(name) ||
          startsKeys(from, key) ||
          (!this.headed && !OTHER_LINK_WORDS.test(name))
        );
      });
      if (new Set(links.map(([from]) => from)).size === 1) this.set([links[0][0]], 'broader');
    }
    const [parents] = this.of('broader');
    const keys = this.of('id', 'notation', 'label');
    if (!parents || parents.shape !== 'integer' || keys.some((key) => namesParents(parents, key)))
      return;
    // Even a column of row numbers is an identifier once parents are named by it.
    const key = profile.used
      .map((at) => profile.column(at))
      .find(
        (one) =>
          !this.kinds[one.index] &&
          one.shape === 'integer' &&
          one.isUnique &&
          namesParents(parents, one)
      );
    if (key && !this.has('id')) this.set([key], 'id');
  }

  private findNames(): void {
    if (this.has('label') || this.has('path')) return;
    const { names } = this.table;
    let found = this.free('text').filter(
      (column) => !this.table.records || column.share((cell) => cell.endsWith(' …]')) < 1
    );
    const narrow = (test: (column: Column) => unknown): void => {
      if (found.some(test)) found = found.filter(test);
    };
    // A header such as Description or English may be all that a table has for names.
    if (!found.some(({ fullness }) => fullness >= 0.8))
      found.push(
        ...this.of('english', 'note', 'definition', 'property').filter(
          ({ fullness, length, shape }) =>
            shape === 'text' && fullness >= 0.8 && length < 2 * NOTE_LENGTH
        )
      );
    const [chinese, english] = [true, false].map((is) =>
      found.filter(({ isChinese }) => isChinese === is)
    );
    if (chinese.length === 1 && english.length === 1 && english[0].length <= NOTE_LENGTH) {
      this.set(english, 'english');
      found = chinese;
    }
    narrow(({ fullness }) => fullness >= 0.8);
    narrow(({ length }) => length <= NOTE_LENGTH);
    if (
      found.length === 2 &&
      levelsAmong(found) &&
      !this.has('notation') &&
      this.free('number').length === 0
    ) {
      this.rivals = [this.withKind(found, 'path'), this.withKind(found.slice(1), 'label')];
      return;
    }
    narrow(({ counts, values }) => counts.size > values.length / 2);
    narrow(({ index }) => NAME_WORDS.test(names[index] ?? ''));
    const languages = new Set(
      found.map(({ index }) => withoutLanguage(names[index] ?? '').language)
    );
    if (languages.size === found.length) this.set(found, 'label');
    else this.rivals = found.map((column) => this.withKind([column], 'label'));
  }

  private findCodes(): void {
    const { headings, records } = this.table;
    const ofTerms = headings.includes('term');
    const isOpen = !this.has('notation') && !this.has('classNumber') && !this.has('pathNumber');
    if (isOpen) {
      const theirs = this.free('number', 'integer', 'text').filter(
        (column) => (ofTerms || !column.isUnique) && holdsClassesOf(column, this.other)
      );
      this.set(theirs, 'classNumber');
      if (theirs.length === 0 && !ofTerms) this.findOwnNumbers();
    }
    if (this.has('id') || (this.headed && !records && this.free('iri').length === 0)) return;
    const ids = this.free('iri', ...(this.headed && !records ? [] : (['integer'] as const))).filter(
      ({ isUnique, fullness, countsRows }) =>
        isUnique && fullness >= 0.8 && (records || !countsRows)
    );
    // Beside a known header, a column of IRIs could as well be links to elsewhere.
    if (
      ids.length === 1 &&
      (!this.headed || records || ids[0].index === this.table.profile.used[0])
    )
      this.set(ids, 'id');
  }

  private findOwnNumbers(): void {
    const { headed } = this;
    const { records, profile } = this.table;
    // Beside a known header, letters alone are more likely an abbreviation.
    const lettered = this.free('number').filter(
      (column) => !headed || records || column.share((cell) => /\d/.test(cell)) > 0
    );
    const whole = this.free('integer').filter(
      (column) =>
        nestsAsCodes(column) ||
        (hasOneLength(column) && (!headed || column.index === profile.used[0]))
    );
    const ids = this.of('id').filter(
      (column) =>
        column.shape === 'number' ||
        (!headed && column.shape === 'integer' && !isSerial(column.values) && nestsAsCodes(column))
    );
    const own = [lettered, whole, records ? ids : []]
      .map((columns) =>
        columns.filter(({ isUnique, fullness }) => isUnique && (!headed || fullness >= 0.8))
      )
      .find(({ length }) => length > 0);
    if (!own) return this.set(headed || lettered.length > 1 ? [] : lettered, 'classNumber');
    if (own.length > 1) {
      if (!headed && this.rivals.length === 0)
        this.rivals = own.map((column) => this.withKind([column], 'notation'));
      return;
    }
    if (!headed && this.mayBeTerms(own[0]))
      this.rivals = [this.withKind(own, 'notation'), this.withKind(own, 'classNumber')];
    else this.set(own, 'notation');
    for (const rival of this.rivals) rival[own[0].index] ??= 'notation';
  }

  /** The numbers are the other side's, but the names are not its captions, nor a translation. */
  private mayBeTerms(numbers: Column): boolean {
    const { other } = this;
    const [names] = this.of('label');
    if (!other || !names?.isChinese || numbers.shape !== 'number') return false;
    const [first] = other.concepts.values();
    return (
      first.labels.some(({ text }) => hasHan(text)) &&
      holdsClassesOf(numbers, other) &&
      shareOfCaptions(numbers, names, other) < 0.2
    );
  }
}

/** `other` is the other side, whose class numbers a table of terms may hold. */
export function vocabularyColumns(table: Headed, other?: Vocabulary): Judged {
  const judge = new VocabularyJudge(table, other);
  judge.judge();
  const { kinds, rivals } = judge;
  const named = kinds.includes('label') || kinds.includes('path') || table.headings.some(Boolean);
  return rivals.length > 0
    ? { kinds: kindsByHeadings(table), rivals }
    : { kinds: named ? kinds : [] };
}
