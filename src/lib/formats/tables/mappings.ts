import { group } from 'd3-array';
import { phrase, type Phrase } from '../../core/phrase.js';
import { inverse } from '../../core/relations.js';
import { SIDES } from '../../core/vocabulary.js';
import type { Input } from '../input/input.js';
import { isFound, type Resolver } from '../mappings/resolver.js';
import { sentenceOf } from '../mappings/sentences.js';
import { isNoMatchStatement, type MappingFile, type Sides } from '../mappings/set.js';
import { excerpt, Remarks } from '../summary.js';
import { wordsNaming } from './column-fit.js';
import { readFrom, sideOfSubjects } from './direction.js';
import type { Table } from './layout.js';
import { EndReader } from './mapping-ends.js';
import { MappingRows, type Harvest } from './mapping-rows.js';
import type { Row } from './table.js';
import { cellsOf, leaveOut } from './usable.js';

const MISNAMED = phrase(
  'in most rows, a code and the name beside it are different concepts; is the file for another edition? Leave out the codes or the names (--columns)',
  '多数行的代码与其旁边的名称不是同一概念；此文件是否针对其他版本？请不使用代码列或名称列（--columns）'
);

/** The rows of a table by the vocabularies that they say they join. Only one pair of those is ours. */
function rowsByVocabularies(table: Table, resolver: Resolver): Row[][] {
  if (!table.kinds.includes('vocabulary')) return [table.rows];
  const namesIn = (row: Row): string[] =>
    cellsOf(table, row, 'vocabulary').map((name) => name.toUpperCase());
  const groups = [...group(table.rows, (row) => namesIn(row).join('\n')).values()];
  const fitting = (rows: Row[]): number =>
    Math.max(
      ...SIDES.map(
        (side) =>
          readFrom(side, table, rows, resolver).filter(
            (ends) => ends.length === 2 && ends.every(isFound)
          ).length
      )
    );
  const naming = (rows: Row[]): number =>
    SIDES.reduce(
      (sum, side) => sum + Math.sign(wordsNaming(namesIn(rows[0]).join(' '), side, resolver)),
      0
    );
  const scored = groups
    .map((rows) => ({ names: namesIn(rows[0]), rows, named: naming(rows), fitting: fitting(rows) }))
    .filter((one) => one.fitting > 0);
  const [best, ...others] = scored.sort((a, b) => b.named - a.named || b.fitting - a.fitting);
  const ours = best?.names ?? namesIn(table.rows[0] ?? { line: 0, cells: [] });
  const rival = others.find(
    (one) =>
      one.named === best.named &&
      one.fitting >= 0.8 * one.rows.length &&
      one.names.some((name) => !ours.includes(name))
  );
  if (rival) {
    const [a, b] = [ours, rival.names].map((names) => excerpt(names.join(', ')));
    const reason = phrase(
      `the rows of ${a} and those of ${b} both fit the two vocabularies; keep only one kind in the file`,
      `${a} 的行和 ${b} 的行都与这两部词表相符；请在文件中只保留其中一种`
    );
    throw table.input.error(reason, rival.rows[0].line);
  }
  return groups.filter((rows) => {
    const foreign = namesIn(rows[0]).find((name) => !ours.includes(name));
    const [name, both] = [excerpt(foreign ?? ''), excerpt(ours.join(', '))];
    for (const row of foreign ? rows : [])
      leaveOut(
        table,
        row,
        phrase(
          `it maps ${name}, where the other rows map ${both}`,
          `此行映射的是 ${name}，而其他行映射的是 ${both}`
        )
      );
    return !foreign;
  });
}

/** The first row whose meaning depends on its direction, or else the first. */
function readAloud({ statements, lines, labels }: Harvest, input: Input, sides: Sides): Phrase[] {
  const directed = statements.findIndex(({ relation }) => inverse(relation) !== relation);
  const at = directed >= 0 ? directed : statements.findIndex((one) => !isNoMatchStatement(one));
  if (at < 0) return [];
  const { en, zh } = sentenceOf(statements[at], { labels }, sides);
  const turn = directed >= 0 && !input.options.turn;
  return [
    phrase(
      `line ${lines[at]} says that ${en}${turn ? '; if it means the opposite, turn it (--turn)' : ''}`,
      `第 ${lines[at]} 行的意思是：${zh}${turn ? '；如果原意相反，请调转（--turn）' : ''}`
    )
  ];
}

export function mappingsOfTables(tables: Table[], input: Input, resolver: Resolver): MappingFile {
  const { summary } = input;
  const reader = new EndReader(resolver);
  const harvest: Harvest = {
    statements: [],
    lines: [],
    labels: new Map(),
    inferred: new Remarks(),
    warnings: new Remarks(),
    names: { differing: [], agreeing: 0 }
  };
  const before = summary.unused.length;
  for (const table of tables) {
    for (const rows of rowsByVocabularies(table, resolver)) {
      const read = new MappingRows(
        table,
        rows,
        sideOfSubjects(table, rows, resolver),
        reader,
        harvest
      );
      for (const row of rows) read.read(row);
    }
  }
  const { statements, labels, names } = harvest;
  const first = summary.unused[before];
  if (statements.length === 0 && first) {
    const { en, zh } = first.reason;
    throw input.error(phrase(`no row can be used: ${en}`, `没有可用的行：${zh}`), first.line);
  }
  if (names.differing.length > Math.max(1, names.agreeing))
    throw input.error(MISNAMED, names.differing[0]);
  summary.inferred.push(
    ...readAloud(harvest, input, resolver.sides),
    ...harvest.inferred.phrases()
  );
  summary.warnings.push(...harvest.warnings.phrases());
  const combinations = reader.combinations.usedBy(statements);
  return { statements, labels, ...(combinations.length > 0 && { combinations }) };
}
