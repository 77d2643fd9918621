import { phrase, type Phrase } from '../../core/phrase.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { MAPPING_COLUMNS, type ColumnKinds } from '../columns.js';
import type { Resolver } from '../mappings/resolver.js';
import { excerpt } from '../summary.js';
import { fitOf } from './column-fit.js';
import { ENDS, endsByFit } from './end-columns.js';
import type { Heading } from './headers.js';
import type { Headed, Judged } from './layout.js';
import type { Column } from './profile.js';
import { isYes, relationInCell, relationInHeader, statusInCell } from './relation-words.js';

export const holdsMappings = ({ kinds }: { kinds: ColumnKinds }): boolean =>
  kinds.includes('subject') && kinds.includes('object');

/** In a table of terms and classes, whichever of the two comes first is the subject. */
export function mappingKindsByHeadings(headings: (Heading | undefined)[]): ColumnKinds {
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

const freeColumns = ({ profile, headings }: Headed, kinds: ColumnKinds): Column[] =>
  profile.used
    .filter((at) => !kinds[at] && headings[at] !== 'ignored')
    .map((at) => profile.column(at));

/** Checks the columns beside the two ends against their cells, and finds those without a header. */
function withDetails(table: Headed, named: ColumnKinds): ColumnKinds {
  const { profile, names } = table;
  const isRelationWord = (cell: string): boolean => (relationInCell(cell) ?? 'none') !== 'none';
  const isRelations = (at: number): boolean => profile.column(at).share(relationInCell) > 0.5;
  const proved = named.findIndex((kind, at) => kind === 'relation' && isRelations(at));
  const kinds = named.map((kind, at) => {
    if (kind === 'relation' && proved >= 0 && at !== proved) return undefined;
    if (
      kind === 'relation' &&
      profile.column(at).share((cell) => /^[1nm]\s*[:：-]\s*[1nm]$/i.test(cell)) === 1
    )
      return undefined;
    if (kind === 'status' && isRelations(at)) return undefined;
    const isFlag = (cell: string): boolean => isYes(cell) || /^(?:0|no?|false|否)$/i.test(cell);
    return kind === 'partial' && profile.column(at).share(isFlag) < 1 ? undefined : kind;
  });
  // A column of remarks may well say 无 throughout.
  const relations = freeColumns(table, kinds).filter(
    (column) =>
      // With a few known words among few others, the others are relations too, and must not pass unseen.
      (column.shape === 'relation' ||
        (column.counts.size <= 12 &&
          column.share(isRelationWord) > 0 &&
          column.share(isRelationWord) >=
            (/type|kind|rel|类型|关系/i.test(names[column.index] ?? '') ? 0 : 0.2))) &&
      column.share((cell) => relationInCell(cell) === 'none') <= 0.5
  );
  if (!kinds.includes('relation') && relations.length === 1) kinds[relations[0].index] = 'relation';
  for (const column of freeColumns(table, kinds)) {
    const isTicked =
      relationInHeader(names[column.index] ?? '', names) && column.share(isYes) > 0.5;
    if (isTicked) kinds[column.index] = 'relation';
    else if (column.share(statusInCell) > 0.5) kinds[column.index] = 'status';
  }
  return kinds;
}

/** Fills in the ends of a mapping table: the columns on each side of the relation. */
function aroundRelation({ profile }: Headed, known: ColumnKinds): ColumnKinds | undefined {
  const isRelations = (at: number): boolean => profile.column(at).shape === 'relation';
  const middle = known.includes('relation')
    ? known.indexOf('relation')
    : profile.used.find(isRelations);
  if (middle === undefined || !isRelations(middle)) return undefined;
  const kinds: ColumnKinds = Object.assign([...known], { [middle]: 'relation' });
  const isScore = (at: number): boolean =>
    profile.column(at).share((cell) => /^(?:0[.,]\d+|1(?:[.,]0+)?)$/.test(cell)) === 1;
  let free = profile.used.filter((at) => !kinds[at]);
  const score = free.length > 2 ? free.findLast((at) => at > middle && isScore(at)) : undefined;
  if (score !== undefined) kinds[score] = 'confidence';
  free = free.filter((at) => at !== score);
  const isPair = free.length === 2 && !known.includes('subject') && !known.includes('object');
  for (const at of free) {
    const end = (isPair ? at === free[0] : at < middle) ? 'subject' : 'object';
    if (!known.includes(end)) kinds[at] = end;
  }
  return holdsMappings({ kinds }) ? kinds : undefined;
}

/** Leaves out an end's IRIs if neither vocabulary has any of them, and its names or codes do fit. */
function withoutForeignIris(table: Headed, given: ColumnKinds, resolver: Resolver): Judged {
  const { profile, names } = table;
  const kinds = [...given];
  const remarks: Phrase[] = [];
  for (const end of ENDS) {
    const columns = profile.used.filter((at) => kinds[at] === end).map((at) => profile.column(at));
    const foreign = columns.filter(
      (column) => column.shape === 'iri' && !column.values.some((iri) => resolver.knows(iri))
    );
    const fitsSide = (side: Side): boolean =>
      columns.some(
        (column) => column.shape !== 'iri' && fitOf(column, side, resolver).share >= 0.8
      );
    for (const { index } of foreign.length > 0 && SIDES.some(fitsSide) ? foreign : []) {
      kinds[index] = undefined;
      const name = excerpt(names[index] || String(index + 1), 30);
      remarks.push(
        phrase(
          `neither vocabulary has the IRIs of column “${name}”, so its concepts were found by name`,
          `两部词表中都没有“${name}”列的 IRI，已按名称查找其概念`
        )
      );
    }
  }
  return { kinds, remarks };
}

/** A table with a column for each relation: one column of concepts, then `closeMatch`, `broadMatch`. */
function byRelationHeaders(table: Headed, named: ColumnKinds): ColumnKinds | undefined {
  const { names, profile, headings } = table;
  const objects = [...names.keys()].filter(
    (at) => relationInHeader(names[at], names) && profile.column(at).share(isYes) < 0.5
  );
  if (objects.length === 0) return undefined;
  const kinds: ColumnKinds = Array.from(names, (_, at) => {
    if (objects.includes(at)) return 'object';
    return named[at] === 'object' || headings[at] === 'id' ? 'subject' : named[at];
  });
  if (!kinds.includes('subject')) kinds[profile.used[0]] ??= 'subject';
  return holdsMappings({ kinds }) ? kinds : undefined;
}

/** The kinds of a mapping table's columns; undefined if it has no two ends. */
export function mappingColumns(
  table: Headed,
  isGiven: boolean,
  resolver?: Resolver
): Judged | undefined {
  const { headings } = table;
  const byHeadings = mappingKindsByHeadings(headings);
  if (isGiven && holdsMappings({ kinds: byHeadings })) return { kinds: byHeadings };
  const named = isGiven ? byHeadings : withDetails(table, byHeadings);
  const sides = resolver?.hasBothSides && !isGiven ? resolver : undefined;
  const wide = sides && !named.includes('relation') && byRelationHeaders(table, named);
  const isExplicit = ENDS.every((end) => headings.includes(end));
  const found = sides && !wide && !isExplicit ? endsByFit(table, named, sides) : undefined;
  if (found) return found;
  const kinds = wide || (holdsMappings({ kinds: named }) ? named : aroundRelation(table, named));
  return kinds && (sides ? withoutForeignIris(table, kinds, sides) : { kinds });
}
