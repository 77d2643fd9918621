import { SIDES } from '../../core/vocabulary.js';
import type { ColumnKinds } from '../columns.js';
import type { Resolver } from '../mappings/resolver.js';
import { agreement, fitOf, type Fit } from './column-fit.js';
import type { Heading } from './headers.js';
import type { Headed, Judged } from './layout.js';
import type { Column } from './profile.js';

export const ENDS = ['subject', 'object'] as const;

/** A concept's own links and entry terms name concepts too. */
const NO_END: (Heading | undefined)[] = [
  'ignored',
  'broader',
  'narrower',
  'related',
  'top',
  'alt',
  'use',
  'hidden'
];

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
    // NACE 1, NACE 2: further concepts of the same end.
    const stemOf = ({ index }: Column) =>
      /^(.*\D)[ _]?\d$/.exec(table.names[index] ?? '')?.[1] ?? table.names[index];
    const listed = ends.findIndex(
      (end) =>
        stemOf(column) &&
        stemOf(end.column) === stemOf(column) &&
        /\d$/.test(table.names[column.index])
    );
    if (listed >= 0) kinds[column.index] = ENDS[listed];
    else if (shares[at] >= 0.5) kinds[column.index] = ENDS[at];
  }
  return kinds;
}

/** Finds the two ends as the columns that hold the two vocabularies' codes, labels or IRIs. */
export function endsByFit(
  table: Headed,
  named: ColumnKinds,
  resolver: Resolver
): Judged | undefined {
  const { profile, headings } = table;
  const fits = profile.used
    .filter((at) =>
      named[at]
        ? ENDS.some((end) => end === named[at])
        : !NO_END.includes(headings[at]) && !profile.column(at).countsRows
    )
    .flatMap((at) =>
      SIDES.map((side) => fitOf(profile.column(at), side, resolver, table.names[at]))
    )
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
