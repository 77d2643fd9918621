import { phrase, type Phrase } from '../../core/phrase.js';
import type { Vocabulary } from '../../core/vocabulary.js';
import type { ColumnKinds } from '../columns.js';
import type { Input } from '../input/input.js';
import { LIMITS, tooMany } from '../limits.js';
import type { Resolver } from '../mappings/resolver.js';
import { givenColumns, type GivenColumns } from './column-option.js';
import { findHeader, headerAt, type HeaderRows } from './header-rows.js';
import { headingOf, type Heading } from './headers.js';
import { holdsMappings, mappingColumns, mappingKindsByHeadings } from './mapping-columns.js';
import { outlineOfStairs } from './outline.js';
import { printedThesaurus } from './printed-thesaurus.js';
import { Profile } from './profile.js';
import { widthOf, type Row, type Sheet } from './table.js';
import { vocabularyColumns } from './vocabulary-columns.js';
import { holdsConcepts, kindsByHeadings } from './vocabulary-headings.js';

export type Purpose = 'vocabulary' | 'mappings';

/** What a table is wanted for, and the vocabularies by which its cells can be judged. */
export interface Wanted {
  purpose?: Purpose;
  /** For a vocabulary: the other side. */
  other?: Vocabulary;
  /** For mappings: both sides. */
  resolver?: Resolver;
}

/** A table whose header is found. */
export interface Headed extends Pick<Sheet, 'records'> {
  /** The header's cells; none if there is no header. */
  names: string[];
  headings: (Heading | undefined)[];
  profile: Profile;
}

export interface Judged {
  kinds: ColumnKinds;
  /** Several sets of kinds fit, and a person must choose. */
  rivals?: ColumnKinds[];
  remarks?: Phrase[];
}

/** A sheet with its header found and its columns understood, as far as they can be. */
export interface Table extends Sheet, Headed, Judged {
  input: Input;
  titles: Row[];
  header?: Row;
  /** How the kinds were found. */
  by: 'option' | 'header' | 'content' | 'outline';
}

/** Columns that were given are final; otherwise the cells tell what the header does not. */
function judge(table: Headed, isGiven: boolean, { purpose, other, resolver }: Wanted): Judged {
  const { headings, profile } = table;
  const mappings = mappingColumns(table, isGiven, resolver);
  const namesBothEnds = headings.includes('subject') && headings.includes('object');
  if (mappings && (namesBothEnds || purpose === 'mappings')) return mappings;
  if (mappings && !headings.some(Boolean)) return mappings;
  if (purpose === 'mappings' && !headings.some(Boolean)) {
    const [subject, object, ...more] = profile.used;
    if (object !== undefined && more.length === 0)
      return { kinds: Object.assign([], { [subject]: 'subject', [object]: 'object' }) };
    return { kinds: mappingKindsByHeadings(vocabularyColumns(table).kinds) };
  }
  const concepts = isGiven ? { kinds: kindsByHeadings(table) } : vocabularyColumns(table, other);
  const isMappings =
    mappings && (!holdsConcepts(concepts) || (!purpose && mappings.kinds.includes('relation')));
  return isMappings ? mappings : concepts;
}

function headerOf({ rows, records }: Sheet, given?: GivenColumns): HeaderRows & { known?: true } {
  if (records) return { header: rows[0], first: 0, end: 1, known: true };
  if (given?.headerAt !== undefined) return headerAt(rows, given.headerAt);
  return findHeader(rows, given?.hasHeader);
}

/** Of many rows of words, only the first names a parent that has no row, and is itself nobody's parent. */
function startsWithHeader(rows: Row[], kinds: ColumnKinds): boolean {
  const [name, parent] = [kinds.indexOf('label'), kinds.indexOf('broader')];
  if (name < 0 || parent < 0 || rows.length < 10 || kinds.filter(Boolean).length > 2) return false;
  const names = new Set(rows.map(({ cells }) => cells[name]));
  const strays = rows.filter(({ cells }) => cells[parent] && !names.has(cells[parent]));
  return (
    strays.length === 1 &&
    strays[0] === rows[0] &&
    !rows.some(({ cells }) => cells[parent] === rows[0].cells[name])
  );
}

function outlineTable(sheet: Sheet, input: Input, outline: Row[]): Table {
  const content = printedThesaurus(outline) ?? { rows: outline, kinds: ['level', 'label'] };
  const profile = new Profile(content.rows);
  return {
    ...sheet,
    ...content,
    input,
    profile,
    names: [],
    headings: [],
    titles: [],
    by: 'outline'
  };
}

export function layOut(sheet: Sheet, input: Input, wanted: Wanted = {}, option?: string): Table {
  const { rows, records } = sheet;
  const wide = rows.find(({ cells }) => cells.length > LIMITS.columns);
  if (wide) throw input.error(tooMany(LIMITS.columns, phrase('columns', '列数')), wide.line);
  const said = option?.trim() ? givenColumns(option, rows, input) : undefined;
  // `header:` alone leaves the kinds to be inferred.
  const given = said?.headings.length || option?.includes(',') ? said : undefined;
  if (sheet.outline) return outlineTable(sheet, input, rows);
  const { header, first, end, known } = headerOf(sheet, said);
  const stairs = known || said || wanted.purpose === 'mappings' ? undefined : outlineOfStairs(rows);
  if (stairs) return outlineTable(sheet, input, stairs);

  const data = rows.slice(end);
  const names = header?.cells ?? [];
  const headings = given?.headings ?? names.map(headingOf);
  const headed = { names, headings, profile: new Profile(data), records };
  const judged = judge(headed, Boolean(given), wanted);
  if (!header && !said && startsWithHeader(data, judged.kinds))
    return layOut(sheet, input, wanted, 'header:');
  const length = Math.max(widthOf(data), names.length);
  return {
    ...sheet,
    ...headed,
    ...judged,
    input,
    rows: data,
    titles: rows.slice(0, first),
    header,
    kinds: Array.from({ length }, (_, column) => judged.kinds[column]),
    by: given ? 'option' : known ? 'header' : 'content'
  };
}

export const serves = (table: Table, purpose: Purpose): boolean =>
  !table.rivals && (purpose === 'mappings' ? holdsMappings(table) : holdsConcepts(table));
