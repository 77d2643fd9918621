import { phrase } from '../../core/phrase.js';
import type { Input } from '../input/input.js';
import { append } from '../skos/survey.js';
import { addCount } from '../summary.js';
import { isClassNumber, nameKey, splitValues } from '../tables/cells.js';
import { givenColumns } from '../tables/column-option.js';
import { TOP } from '../tables/header-rows.js';
import { headingOf } from '../tables/headers.js';
import { share, usedColumns, type Row } from '../tables/table.js';
import type { CatalogueCounter } from './counter.js';

const SUBJECTS =
  /主题|关键词|关键字|叙词|標題|主題|關鍵詞|keyword|subject|descriptor|^6(?:0\d|10|50)(?!\d)/;
const KEYWORDS = /关键|關鍵|自由词|keyword|^6(?:10|53)(?!\d)/;
/** A header such as 606$x, of a table with a column for each subfield. */
const SUBFIELD = /^(6\d\d)[\s$@▼_.-]*([a-z\d])(?![a-z\d])/;
const NUMBERS = /分类号|分類號|类号|clc|^690(?!\d)/;
/** Of other schemes, whose numbers can look like the CLC's. */
const FOREIGN = /科图|人大|lcc|ipc|专利/;
const TITLES = /题名|书名|篇名|标题|title|作者|责任者|author|出版|publisher|^200(?!\d)/;

/** So many rows tell what the columns hold. */
const JUDGED = 500;

interface Columns {
  /** The place of the first row of data. */
  start: number;
  header?: Row;
  subjects: number[];
  numbers: number[];
  /** For a column of subjects, those of its subdivisions. */
  subdivisions?: Map<number, number[]>;
  keywords?: number[];
}

const codeIn = (name: string): string => SUBFIELD.exec(name)?.[2] ?? 'a';

/** Each column such as 606$x goes with the 606$a before it. */
function subdivisionsOf(names: string[], subjects: number[]): Map<number, number[]> {
  const found = new Map<number, number[]>();
  names.forEach((name, at) => {
    const main = subjects.findLast((one) => one < at && names[one].startsWith(name.slice(0, 3)));
    if (main !== undefined && 'jvxyz'.includes(codeIn(name))) append(found, main, at);
  });
  return found;
}

/** Counts a table with a row for each book, as its rows come. */
export class TableCounter {
  private readonly first: Row[] = [];
  private columns?: Columns;
  private rows = 0;

  constructor(
    private readonly input: Input,
    private readonly counter: CatalogueCounter
  ) {}

  take(row: Row): void {
    if (this.columns) this.count(row, this.columns);
    else if (this.first.push(row) === JUDGED) this.endSheet(true);
  }

  /** Returns whether the sheet had such columns. */
  endSheet(goesOn = false): boolean {
    const rows = this.first.splice(0);
    const columns = this.columns ?? this.judge(rows);
    if (columns) for (const row of rows.slice(columns.start)) this.count(row, columns);
    else if (goesOn) throw this.refusal();
    this.columns = goesOn ? columns : undefined;
    return !!columns;
  }

  finish(): void {
    if (this.rows === 0) throw this.refusal();
    addCount(this.input.summary, 'records', '记录', this.rows);
  }

  private refusal(): Error {
    const flag = this.input.flag('columns', '关键词=label,分类号=classNumber');
    return this.input.error(
      phrase(
        `it has no column of subjects or keywords beside one of class numbers. Head them 主题词 or Keywords, and 分类号 or Class number${flag.en}`,
        `找不到主题词（或关键词）列和分类号列。请以“主题词”或“关键词”以及“分类号”作为表头${flag.zh}`
      )
    );
  }

  /** A cell may hold subfields as cataloguers print them. */
  private subjectsIn(cell = '', areKeywords = false): string[][] {
    return splitValues(cell).flatMap((value) => {
      const subfields = value.split(/\s*[$@▼][ajvxyz]\s*/).filter(Boolean);
      if (subfields[0] === value) return this.counter.subjectsIn(value, areKeywords);
      if (areKeywords) return subfields.map((one) => [one]);
      return subfields.length > 0 ? [subfields] : [];
    });
  }

  private count({ cells }: Row, columns: Columns): void {
    const { header, subjects, numbers, subdivisions, keywords } = columns;
    if (header && cells.join() === header.cells.join()) return;
    this.rows++;
    this.counter.count({
      subjects: subjects.flatMap((at) => {
        const own = this.subjectsIn(cells[at], keywords?.includes(at));
        const more = subdivisions?.get(at)?.flatMap((one) => splitValues(cells[one] ?? '')) ?? [];
        return own.length === 1 ? [[...own[0], ...more]] : own;
      }),
      numbers: numbers.flatMap((at) => splitValues(cells[at] ?? ''))
    });
  }

  private judge(rows: Row[]): Columns | undefined {
    const columns = this.given(rows) ?? this.headed(rows) ?? this.byContent(rows);
    if (!columns?.subjects.length || !columns.numbers.length) return undefined;
    const [subjects, numbers] = [columns.subjects, columns.numbers].map((own) =>
      own
        .map((at) => (columns.header?.cells[at] ? `“${columns.header.cells[at]}”` : at + 1))
        .join(', ')
    );
    const flag = this.input.flag('columns');
    this.input.summary.inferred.push(
      phrase(
        `the subjects are in column ${subjects} and the class numbers in column ${numbers}${flag.en}`,
        `主题取自 ${subjects} 列，分类号取自 ${numbers} 列${flag.zh}`
      )
    );
    const isKeywords = (at: number) => KEYWORDS.test(nameKey(columns.header?.cells[at] ?? ''));
    return { ...columns, keywords: columns.subjects.filter(isKeywords) };
  }

  private given(rows: Row[]): Columns | undefined {
    const { columns } = this.input.options;
    if (!columns?.trim()) return undefined;
    const { headings, headerAt, hasHeader } = givenColumns(columns, rows, this.input);
    const placesOf = (...kinds: string[]) =>
      [...headings.keys()].filter((at) => kinds.includes(headings[at] ?? ''));
    const numbers = placesOf('classNumber', 'number', 'notation');
    const isHeaded =
      hasHeader ??
      !numbers.some((at) => isClassNumber(splitValues(rows[0].cells[at] ?? '')[0] ?? ''));
    const start = (headerAt ?? (isHeaded ? 0 : -1)) + 1;
    return {
      start,
      header: rows[start - 1],
      subjects: placesOf('label', 'term', 'subject'),
      numbers
    };
  }

  private headed(rows: Row[]): Columns | undefined {
    for (const [at, header] of rows.slice(0, TOP).entries()) {
      const names = header.cells.map((cell) => (cell.length > 40 ? '' : nameKey(cell)));
      const placesOf = (fits: (name: string) => boolean) =>
        [...names.keys()].filter((i) => fits(names[i]) && codeIn(names[i]) === 'a');
      const numbers = placesOf(
        (name) => (NUMBERS.test(name) || headingOf(name) === 'number') && !FOREIGN.test(name)
      );
      const named = placesOf((name) => SUBJECTS.test(name) || headingOf(name) === 'term').filter(
        (i) => !numbers.includes(i)
      );
      // 標題 is a subject heading in Taiwan's libraries, and a title elsewhere.
      const plain = named.filter((i) => names[i] !== '標題');
      const subjects = plain.length > 0 ? plain : named;
      if (subjects.length === 0) continue;
      const columns = numbers.length > 0 ? numbers : this.byContent(rows.slice(at + 1))?.numbers;
      if (columns?.length && header.cells.filter(Boolean).length > 1)
        return {
          start: at + 1,
          header,
          subjects,
          numbers: columns,
          subdivisions: subdivisionsOf(names, subjects)
        };
    }
    return undefined;
  }

  /** The column in which most cells name a class, and the one in which most name a term, if none rivals them. */
  private byContent(rows: Row[]): Columns | undefined {
    const best = (places: number[], fits: (cell: string) => boolean): number[] => {
      const shares = places.map((at) => ({
        at,
        fit: share(rows, ({ cells }) => cells[at] && fits(cells[at]))
      }));
      const [first, second] = shares.sort((a, b) => b.fit - a.fit);
      return first?.fit >= 0.3 && !(second?.fit > first.fit / 2) ? [first.at] : [];
    };
    const used = usedColumns(rows);
    const numbers = best(used, (cell) => this.counter.isClassNumber(cell));
    // A title is often a term, and yet no cataloguer's subject.
    const others = used.filter(
      (at) => at !== numbers[0] && !TITLES.test(nameKey(rows[0].cells[at] ?? ''))
    );
    const subjects = best(others, (cell) =>
      this.subjectsIn(cell).some((one) => this.counter.termsOf(one).length > 0)
    );
    const start = rows.findIndex(({ cells }) => /\d|^[A-Z]{1,2}$/.test(cells[numbers[0]] ?? ''));
    return start < 0 ? undefined : { start, header: rows[start - 1], subjects, numbers };
  }
}
