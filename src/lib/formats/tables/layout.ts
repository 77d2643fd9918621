import { phrase } from '../../core/phrase.js';
import { MAPPING_COLUMNS, type ColumnKinds } from '../columns.js';
import type { Input } from '../input/input.js';
import { LIMITS, tooMany } from '../limits.js';
import { givenColumns } from './column-option.js';
import { headingCount, headingOf, type Heading } from './headers.js';
import {
  isMostlyUnique,
  rowsBeforeData,
  vocabularyKinds,
  widthOf,
  withMappingEnds,
  withNames,
  withRelation
} from './infer.js';
import { outlineOfStairs } from './outline.js';
import { printedThesaurus } from './printed-thesaurus.js';
import { usedColumns, type Row, type Sheet } from './table.js';

export type Purpose = 'vocabulary' | 'mappings';

/** A sheet with its header found and its columns understood, as far as they can be. */
export interface Table extends Sheet {
  titles: Row[];
  header?: Row;
  kinds: ColumnKinds;
  /** How the kinds were found. */
  by: 'option' | 'header' | 'content' | 'outline';
}

type Headings = (Heading | undefined)[];

export const holdsMappings = ({ kinds }: Pick<Table, 'kinds'>): boolean =>
  kinds.includes('subject') && kinds.includes('object');

export const holdsConcepts = ({ kinds }: Pick<Table, 'kinds'>): boolean =>
  kinds.some((kind) => kind === 'label' || kind === 'notation' || kind === 'path');

const filled = ({ cells }: Row): number => cells.filter(Boolean).length;

/** The index of the first row whose cells are headings that we know, or -1. */
function knownHeader(rows: Row[]): number {
  const top = rows.slice(0, 30);
  const isList = top.every((row) => filled(row) === 1);
  const firstWide = top.findIndex((row) => filled(row) > 1);
  return top.findIndex((row, index) => {
    const count = headingCount(row.cells);
    if (count === 0) return false;
    // A term list may well hold the term 主题词, so one heading counts only at the very top.
    return isList ? index < 2 : index === firstWide || (count > 1 && 2 * count > filled(row));
  });
}

function forVocabulary(headings: Headings, rows: Row[]): ColumnKinds {
  const has = (heading: Heading): boolean => headings.includes(heading);
  const isName = (heading?: Heading): boolean =>
    heading === 'term' || heading === 'caption' || heading === 'label';
  // A lone Subject column holds terms; a lone Source column says where they came from.
  const name = headings.some(isName) ? headings.findIndex(isName) : headings.indexOf('subject');
  const number = headings.indexOf('number');
  const ofTerms =
    has('notation') ||
    headings[name] === 'term' ||
    has('subject') ||
    (headings[name] === 'label' && (has('use') || has('top') || !isMostlyUnique(rows, number)));
  return headings.map((heading, column) => {
    if (column === name) return 'label';
    if (heading === 'number')
      return ofTerms ? 'classNumber' : column === number ? 'notation' : undefined;
    if (heading === 'comment') return 'note';
    if (heading === 'term' || heading === 'caption' || heading === 'label' || heading === 'ignored')
      return undefined;
    return heading && heading in MAPPING_COLUMNS ? undefined : heading;
  });
}

/** In a table of terms and classes, whichever of the two comes first is the subject. */
function forMappings(headings: Headings): ColumnKinds {
  const isTerm = (heading?: Heading): boolean =>
    heading === 'term' || (heading === 'label' && !headings.includes('term'));
  const isClass = (heading?: Heading): boolean =>
    heading === 'number' ||
    heading === 'classNumber' ||
    heading === 'notation' ||
    heading === 'caption';
  const has = (heading: Heading): boolean => headings.includes(heading);
  const classFirst = has('subject')
    ? !has('object') && headings.some(isTerm)
    : !has('object') && headings.findIndex(isClass) < headings.findIndex(isTerm);
  return headings.map((heading) => {
    if (heading && heading in MAPPING_COLUMNS) return heading as keyof typeof MAPPING_COLUMNS;
    if (heading === 'note') return 'comment';
    if (!isTerm(heading) && !isClass(heading)) return undefined;
    const end = isClass(heading) === classFirst ? 'subject' : 'object';
    return has(end) ? undefined : end;
  });
}

/** With `open`, the cells may tell what the header does not; columns that were given are final. */
function kindsOf(headings: Headings, rows: Row[], open: boolean, purpose?: Purpose): ColumnKinds {
  const explicit = headings.includes('subject') && headings.includes('object');
  const named = forMappings(headings);
  const mappings = holdsMappings({ kinds: named })
    ? open
      ? withRelation(rows, named)
      : named
    : withMappingEnds(rows, named);
  if (mappings && (explicit || purpose === 'mappings')) return mappings;
  const concepts = headings.some(Boolean)
    ? open
      ? withNames(rows, forVocabulary(headings, rows))
      : forVocabulary(headings, rows)
    : mappings
      ? []
      : (vocabularyKinds(rows) ?? []);
  if (purpose === 'mappings' && !headings.some(Boolean)) {
    const used = usedColumns(rows);
    if (used.length === 2)
      return Array.from(
        { length: used[1] + 1 },
        (_, column) => (['subject', 'object'] as const)[used.indexOf(column)]
      );
    return forMappings(concepts);
  }
  if (!mappings) return concepts;
  return !holdsConcepts({ kinds: concepts }) || (!purpose && mappings.includes('relation'))
    ? mappings
    : concepts;
}

export function layOut(sheet: Sheet, input: Input, purpose?: Purpose): Table {
  const { rows } = sheet;
  const wide = rows.find(({ cells }) => cells.length > LIMITS.columns);
  if (wide) throw input.error(tooMany(LIMITS.columns, phrase('columns', '列数')), wide.line);
  const option = input.options.columns;
  const given = option?.trim() ? givenColumns(option, rows, input) : undefined;
  let headerAt =
    given?.headerAt ?? (given?.hasHeader === false || sheet.outline ? -1 : knownHeader(rows));
  const outline = sheet.outline ? rows : headerAt < 0 && !given ? outlineOfStairs(rows) : undefined;
  if (outline) {
    const content = printedThesaurus(outline) ?? { rows: outline, kinds: ['level', 'label'] };
    return { ...sheet, ...content, titles: [], by: 'outline' };
  }

  const isKnown = headerAt >= 0;
  const start = isKnown
    ? headerAt + 1
    : given?.hasHeader === false
      ? 0
      : Math.max(rowsBeforeData(rows), given?.hasHeader ? 1 : 0);
  if (!isKnown && start > 0 && (given?.hasHeader || filled(rows[start - 1]) > 1))
    headerAt = start - 1;
  const header = headerAt < 0 ? undefined : rows[headerAt];
  const data = rows.slice(start);
  const headings = given?.headings ?? (isKnown && header ? header.cells.map(headingOf) : []);
  const kinds = kindsOf(headings, data, !given, purpose);
  return {
    ...sheet,
    rows: data,
    titles: rows.slice(0, header ? headerAt : start),
    header,
    kinds: Array.from(
      { length: Math.max(widthOf(data), header?.cells.length ?? 0) },
      (_, column) => kinds[column]
    ),
    by: given ? 'option' : isKnown ? 'header' : 'content'
  };
}
