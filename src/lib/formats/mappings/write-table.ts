import { phrase, type Language, type Phrase } from '../../core/phrase.js';
import { meaning } from '../../core/relations.js';
import { NO_MATCH, type Statement } from '../../core/statement.js';
import { batched, type Written } from '../output/written.js';
import { Remarks } from '../summary.js';
import { aboutSheet } from '../tables/about-sheet.js';
import { formulaSafe } from '../tables/table.js';
import { csvLines } from '../tables/write-csv.js';
import { MOST_CHARACTERS, writeSheets } from '../tables/write-xlsx.js';
import { lossOfAbout } from './about.js';
import { otherOf } from './slots.js';
import { iriFor, isNoMatchStatement, labelIn, type MappingSet } from './set.js';

type Cell = string | number | undefined;

const CUT = phrase(
  'Excel holds 32,767 characters in a cell; longer text was cut',
  'Excel 单元格最多容纳 32,767 个字符，超出部分已截去'
);

const single = ({ slots }: Statement, name: string): Cell =>
  slots?.[name]?.length === 1 ? slots[name][0] : undefined;

/** What has no column of its own. */
function further(statement: Statement): Cell {
  const { subject, relation, object, slots } = statement;
  const holds = (name: string): boolean =>
    /^(?:mapping_tool|creator_label)$/.test(name) && !!single(statement, name);
  return otherOf({ subject, relation, object, slots }, holds) || undefined;
}

/** The header, then a row for each statement. A class number shares its cell with the caption, so that it stays text. */
function* rowsOf(set: MappingSet, language: Language): Generator<Cell[]> {
  const name = (iri: string): string =>
    iri === NO_MATCH ? phrase('(no match)', '（无对应）')[language] : labelIn(set, iri);
  const yes = (flag?: true): Cell => flag && phrase('yes', '是')[language];
  function sentence(statement: Statement): Cell {
    const [subject, object] = [name(statement.subject), name(statement.object)];
    if (!subject || !object || statement.negated || isNoMatchStatement(statement)) return undefined;
    return meaning(subject, statement.relation, object)[language];
  }
  const always: [Phrase, (statement: Statement) => Cell][] = [
    [phrase('Subject label', '起点名称'), (s) => name(s.subject)],
    [phrase('Relation', '映射关系'), (s) => s.relation],
    [phrase('Object label', '终点名称'), (s) => name(s.object)],
    [phrase('Subject IRI', '起点 IRI'), (s) => iriFor(s.subject)],
    [phrase('Object IRI', '终点 IRI'), (s) => iriFor(s.object)]
  ];
  const optional: typeof always = [
    [phrase('Rejected', '已否决'), (s) => yes(s.negated)],
    [phrase('Awaiting review', '待复核'), (s) => yes(s.queued)],
    [phrase('Meaning', '含义'), sentence],
    [phrase('Confidence', '置信度'), (s) => s.confidence],
    [phrase('Author', '映射者'), (s) => s.author],
    [phrase('Date', '日期'), (s) => s.date],
    [phrase('Justification', '依据'), (s) => s.justification],
    [phrase('Automatic', '自动'), (s) => yes(s.automatic)],
    [phrase('Reviewer', '审核人'), (s) => s.reviewer],
    [phrase('Main class', '是否主要类号'), (s) => yes(s.main)],
    [phrase('Given number', '原分类号'), (s) => s.givenNumber],
    [phrase('Comment', '备注'), (s) => s.comment],
    [phrase('Tool', '工具'), (s) => single(s, 'mapping_tool')],
    [phrase('Applied by', '执行人'), (s) => single(s, 'creator_label')],
    [phrase('Further details', '其他信息'), further]
  ];
  const used = optional.filter(([, value]) => set.statements.some((s) => value(s) !== undefined));
  const columns = [...always.slice(0, 3), ...used, ...always.slice(3)];
  yield columns.map(([title]) => title[language]);
  for (const statement of set.statements) yield columns.map(([, value]) => value(statement));
}

export const writeCsv = (set: MappingSet, language: Language): Written => ({
  chunks: batched(csvLines(rowsOf(set, language))),
  losses: lossOfAbout(set)
});

export async function writeXlsx(set: MappingSet, language: Language): Promise<Written> {
  const rows = [...rowsOf(set, language)];
  const losses = new Remarks();
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (typeof cell !== 'string') return;
      if (cell.length > MOST_CHARACTERS) losses.add(CUT, cell);
      // A cell needs no guard here, but one that looks guarded would lose its apostrophe on reading.
      if (/^'|^="/.test(cell)) row[column] = formulaSafe(cell);
    });
  }
  const name = phrase('Mappings', '映射')[language];
  return {
    chunks: [await writeSheets([{ name, rows }, ...aboutSheet(set.about, language)])],
    losses: losses.phrases()
  };
}
