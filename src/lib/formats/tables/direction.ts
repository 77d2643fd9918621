import { phrase } from '../../core/phrase.js';
import { otherSide, SIDES, type Side } from '../../core/vocabulary.js';
import { markOf, type ColumnKind } from '../columns.js';
import { isFound, type Found, type Resolution, type Resolver } from '../mappings/resolver.js';
import { excerpt } from '../summary.js';
import { wordsNaming } from './column-fit.js';
import type { Table } from './layout.js';
import type { Row } from './table.js';
import { cellsOf } from './usable.js';

const WEIGHTS: Record<Found['by'], number> = { iri: 4, number: 2, label: 1, trust: 0 };
/** Two directions fit equally when their weights differ by less than this share: a few typing errors. */
const MARGIN = 0.005;

export const weight = (ends: Resolution[]): number =>
  ends.reduce(
    (sum, end) =>
      sum + (isFound(end) ? WEIGHTS[end.by] - Number(Boolean(end.misnamed ?? end.undotted)) : -1),
    0
  );

/** What a table's rows name if its subjects are of this side. */
export function readFrom(
  side: Side,
  table: Table,
  rows: Row[],
  resolver: Resolver
): Resolution[][] {
  const end = (at: Side, cells: string[]): Resolution[] =>
    cells.length ? [resolver.resolve(at, cells)] : [];
  return rows.map((row) => [
    ...end(side, cellsOf(table, row, 'subject')),
    ...end(otherSide(side), cellsOf(table, row, 'object'))
  ]);
}

const headerOf = ({ names, kinds }: Table, end: ColumnKind): string =>
  names
    .filter((_, at) => kinds[at] === end)
    .map((name) => markOf(name).name)
    .join(' ');

/** The side of the subjects by the header: it says `source`, or names the vocabularies. */
function sideInHeader(table: Table, resolver: Resolver): Side | undefined {
  const votes = (end: ColumnKind, side: Side): number =>
    wordsNaming(headerOf(table, end), side, resolver);
  const [source, target] = SIDES.map(
    (side) => votes('subject', side) + votes('object', otherSide(side))
  );
  if (source !== target) return source > target ? 'source' : 'target';
  const isNamed = table.headings.some((heading) => heading === 'subject' || heading === 'object');
  return isNamed ? 'source' : undefined;
}

/** The vocabulary that a table's subjects are in, judged once on all these rows. */
export function sideOfSubjects(table: Table, rows: Row[], resolver: Resolver): Side {
  const { input, names } = table;
  const given =
    input.options.fromSide ?? names.map(markOf).find(({ kind }) => kind === 'subject')?.side;
  if (given) return given;
  const readings = SIDES.map((side) => readFrom(side, table, rows, resolver));
  const [source, target] = readings.map((reading) => weight(reading.flat()));
  const likelier = target > source ? 'target' : 'source';
  if (!resolver.hasBothSides || source <= 0 || Math.abs(source - target) > MARGIN * source)
    return likelier;
  // Rows of IRIs say for themselves which way they run, and a concept paired with its namesake fits both.
  const differs = rows.some((row, at) => {
    const [ends, turned] = readings.map((reading) => reading[at].filter(isFound));
    const isSame = cellsOf(table, row, 'subject').join() === cellsOf(table, row, 'object').join();
    return (
      !isSame &&
      ends.length > 0 &&
      ends.length === turned.length &&
      ends.every(({ by }) => by === 'number' || by === 'label')
    );
  });
  if (!differs) return likelier;
  const named = sideInHeader(table, resolver);
  if (named) return named;
  const column = excerpt(
    headerOf(table, 'subject') || String(table.kinds.indexOf('subject') + 1),
    30
  );
  throw input.question(
    phrase(`column “${column}” fits both vocabularies`, `“${column}”列与两部词表都相符`),
    SIDES.map((side) => {
      const title = resolver.sides[side]?.title;
      return { text: phrase(`it is in ${title}`, `属于 ${title}`), choice: { fromSide: side } };
    }),
    (table.header ?? rows[0]).line
  );
}
