import { phrase, type Phrase } from '../../core/phrase.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import { MAPPING_COLUMNS, markOf, type ColumnKinds } from '../columns.js';
import type { Resolver } from '../mappings/resolver.js';
import { excerpt } from '../summary.js';
import { agreement, fitOf, type Fit } from './column-fit.js';
import type { Heading } from './headers.js';
import type { Headed, Judged } from './layout.js';
import type { Column } from './profile.js';
import { isYes, relationInCell, relationInHeader, statusInCell } from './relation-words.js';

export const ENDS = ['subject', 'object'] as const;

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
  const { profile } = table;
  const isRelations = (at: number): boolean => profile.column(at).share(relationInCell) > 0.5;
  const proved = named.findIndex((kind, at) => kind === 'relation' && isRelations(at));
  const kinds = named.map((kind, at) => {
    if (kind === 'relation' && proved >= 0 && at !== proved) return undefined;
    if (kind === 'status' && isRelations(at)) return undefined;
    const isFlag = (cell: string): boolean => isYes(cell) || /^(?:0|no?|false|否)$/i.test(cell);
    return kind === 'partial' && profile.column(at).share(isFlag) < 1 ? undefined : kind;
  });
  // A column of remarks may well say 无 throughout.
  const relations = freeColumns(table, kinds).filter(
    (column) =>
      column.shape === 'relation' && column.share((cell) => relationInCell(cell) === 'none') <= 0.5
  );
  if (!kinds.includes('relation') && relations.length === 1) kinds[relations[0].index] = 'relation';
  for (const column of freeColumns(table, kinds))
    if (column.share(statusInCell) > 0.5) kinds[column.index] = 'status';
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

/** The pairs of columns that best name a concept of each side; several if they do so equally well. */
function bestPairs(fits: Fit[], resolver: Resolver): Fit[][] {
  const [sources, targets] = SIDES.map((side) => fits.filter((fit) => fit.side === side));
  const scoreOf = ([a, b]: Fit[]): number => a.score + b.score;
  const pairs = sources
    .flatMap((a) => targets.filter((b) => b.column !== a.column).map((b) => [a, b]))
    .sort((a, b) => scoreOf(b) - scoreOf(a));
  // Between two editions, a code and its own caption fit the two sides as well.
  const isOneConcept = ([a, b]: Fit[]): boolean =>
    a.column.isCode !== b.column.isCode &&
    agreement(a.column.isCode ? a : b, a.column.isCode ? b.column : a.column, resolver) > 0.9;
  const best = pairs.find((pair) => !isOneConcept(pair)) ?? pairs.at(0);
  if (!best) return [];
  const says = (pair: Fit[]): string =>
    pair
      .map(({ column }) => column.values.join('\n'))
      .sort()
      .join('\t');
  const isRival = (pair: Fit[]): boolean =>
    scoreOf(pair) === scoreOf(best) &&
    pair.every((fit, at) => fit.column.shape === best[at].column.shape) &&
    says(pair) !== says(best) &&
    pair.some((fit, at) => agreement(best[at], fit.column, resolver) < 0.9);
  return [best, ...pairs.filter(isRival).slice(0, 2)];
}

/** The kinds where these two columns are the ends, each with the columns that name the same concepts. */
function withEnds(
  table: Headed,
  named: ColumnKinds,
  pair: Fit[],
  fits: Fit[],
  resolver: Resolver
): ColumnKinds {
  const { headings } = table;
  const place = ({ column: { index } }: Fit): number =>
    index + 2000 * (Number(headings[index] === 'object') - Number(headings[index] === 'subject'));
  const ends = pair.toSorted((a, b) => place(a) - place(b));
  const kinds = named.map((kind, at) =>
    ENDS.some((end) => end === kind && end !== headings[at]) ? undefined : kind
  );
  ends.forEach(({ column }, at) => (kinds[column.index] = ENDS[at]));
  for (const column of new Set(fits.map((fit) => fit.column))) {
    if (kinds[column.index]) continue;
    const shares = ends.map((end) =>
      end.column.shape === column.shape && column.isCode ? 0 : agreement(end, column, resolver)
    );
    const taken = kinds.filter((kind) => kind === 'subject').length > 1;
    const at = shares[0] === shares[1] ? Number(taken) : Number(shares[1] > shares[0]);
    if (shares[at] >= 0.5) kinds[column.index] = ENDS[at];
  }
  return kinds;
}

/** Finds the two ends as the columns that hold the two vocabularies' codes, labels or IRIs. */
function endsByFit(table: Headed, named: ColumnKinds, resolver: Resolver): Judged | undefined {
  const { profile, headings } = table;
  const fits = profile.used
    .filter((at) =>
      named[at]
        ? ENDS.some((end) => end === named[at])
        : headings[at] !== 'ignored' && !profile.column(at).countsRows
    )
    .flatMap((at) => SIDES.map((side) => fitOf(profile.column(at), side, resolver)))
    .filter(({ share }) => share >= 0.3);
  const pairs = bestPairs(fits, resolver);
  if (pairs.length === 0) return undefined;
  const isAsNamed = (pair: Fit[]): boolean =>
    ENDS.every((end) => pair.some(({ column }) => named[column.index] === end));
  // Such as 主题词 with 主类号 and 次类号; but 代码, 名称, 代码, 名称 is two classes.
  const oneSidedEnds = (pair: Fit[]): boolean =>
    pair.every((end) =>
      fits.every(
        ({ column }) =>
          named[column.index] !== named[end.column.index] ||
          fits.some((fit) => fit.column === column && fit.side === end.side)
      )
    );
  if (pairs.some((pair) => isAsNamed(pair) && oneSidedEnds(pair))) return { kinds: named };
  const rivals = pairs.map((pair) => withEnds(table, named, pair, fits, resolver));
  return { kinds: rivals[0], ...(rivals.length > 1 && { rivals }) };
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
    (at) => relationInHeader(markOf(names[at]).name) && profile.column(at).share(isYes) < 0.5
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
