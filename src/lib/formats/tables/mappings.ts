import { phrase, type Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { NO_MATCH, type Statement } from '../../core/statement.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import type { ColumnKind } from '../columns.js';
import type { Input } from '../input/input.js';
import { looksLikeIri, nameInIri } from '../iri.js';
import { BUILT_NUMBER } from '../mappings/class-numbers.js';
import { isFound, Resolver, type Found, type Resolution } from '../mappings/resolver.js';
import type { MappingFile, Sides } from '../mappings/set.js';
import { addDetails, unknownRelation, WAS_QUEUED } from '../mappings/values.js';
import { Remarks } from '../summary.js';
import { isClassNumber, splitClassNumbers, splitValues } from './cells.js';
import type { Table } from './layout.js';
import { relationInCell } from './relation-words.js';
import type { Row } from './table.js';
import { cellsOf, leaveOut } from './usable.js';

const ONE_END = phrase(
  'the row names only one concept, and does not say “no match”',
  '此行只有一个概念，且未注明“无对应”'
);
const BOTH = phrase(
  'the row says “no match” but names a match',
  '此行注明“无对应”，却给出了对应的概念'
);
const MANY = phrase('both ends list several concepts', '两端都列出了多个概念');
const SHORTENED = phrase(
  'a code is no class, and between two classifications none is shortened to fit',
  '有一个代码不是现有类目；两部分类法之间不作截短处理'
);
const ARROW = phrase(
  'tools draw < and > opposite ways round; write broadMatch or narrowMatch',
  '各工具对 < 和 > 的方向理解相反，请写成 broadMatch 或 narrowMatch'
);
const ASSUMED: Record<'closeMatch' | 'mappingRelation', Phrase> = {
  closeMatch: phrase(
    'a class number without a relation was read as closeMatch',
    '未注明关系的分类号已按 closeMatch 读取'
  ),
  mappingRelation: phrase(
    'a pair without a relation was read as mappingRelation',
    '未注明关系的配对已按 mappingRelation 读取'
  )
};
const FLAGS = [
  ['rejected', 'negated'],
  ['main', 'main'],
  ['automatic', 'automatic']
] as const;
const WEIGHTS: Record<Found['by'], number> = { iri: 4, number: 2, label: 1, trust: 0 };

const isYes = (cell: string): boolean => /^(?:yes|y|true|1|x|not|是|√|✓)$/i.test(cell);

const weight = (...ends: Resolution[]): number =>
  ends.reduce((sum, end) => sum + (isFound(end) ? WEIGHTS[end.by] : -1), 0);

const isShortened = (...ends: Found[]): boolean =>
  ends.every(({ by }) => by === 'number') && ends.some(({ built }) => built);

/** The concepts that an end's cells name: one, or several where a cell lists them. */
function conceptsIn(cells: string[]): string[][] {
  if (cells.some(looksLikeIri)) return [cells];
  const numbers = cells.flatMap(splitClassNumbers).filter((value) => isClassNumber(value));
  if (numbers.length > 1 && numbers.every((number) => /^\W?[A-Za-z]|\./.test(number)))
    return numbers.map((number) => [number]);
  return cells.length === 1 ? splitValues(cells[0]).map((value) => [value]) : [cells];
}

class MappingRows {
  readonly file: Required<Pick<MappingFile, 'statements' | 'labels'>> = {
    statements: [],
    labels: new Map()
  };
  readonly inferred = new Remarks();
  readonly warnings = new Remarks();

  constructor(
    private readonly input: Input,
    private readonly resolver: Resolver
  ) {}

  read(table: Table): void {
    // A caption is often a term as well, so the table as a whole says which way its rows run.
    const lead = table.rows.slice(0, 200).reduce((sum, row) => {
      const [subject, object] = [cellsOf(table, row, 'subject'), cellsOf(table, row, 'object')];
      return (
        sum +
        weight(...this.ends('source', subject, object)) -
        weight(...this.ends('target', subject, object))
      );
    }, 0);
    for (const row of table.rows) this.readRow(table, row, lead < 0 ? 'target' : 'source');
  }

  private ends(side: Side, subject: string[], object: string[]): [Resolution, Resolution] {
    const end = (at: Side, cells: string[]): Resolution =>
      cells.length ? this.resolver.resolve(at, cells) : { iri: NO_MATCH, by: 'trust' };
    return [end(side, subject), end(otherSide(side), object)];
  }

  private readRow(table: Table, row: Row, usual: Side): void {
    const refuse = (reason: Phrase): void => leaveOut(this.input, table, row, reason);
    const [word] = cellsOf(table, row, 'relation');
    const subjects = cellsOf(table, row, 'subject');
    let objects = cellsOf(table, row, 'object');
    let relation = word === undefined ? undefined : relationInCell(word);
    if (word && !relation) return refuse(/^[<>＜＞]$/.test(word) ? ARROW : unknownRelation(word));
    const saysNone = objects.length > 0 && objects.every((cell) => relationInCell(cell) === 'none');
    if (saysNone) objects = [];
    if (relation === 'none' && objects.length > 0) return refuse(BOTH);
    if (subjects.length === 0 || (objects.length === 0 && relation !== 'none' && !saysNone))
      return refuse(ONE_END);
    if (relation === 'none' || (saysNone && !relation)) relation = 'mappingRelation';

    const whole = this.oriented(usual, subjects, objects);
    const named = whole.map((end, at) => {
      const cells = at === 0 ? subjects : objects;
      return cells.length === 0 || (isFound(end) && end.by === 'label')
        ? [cells]
        : conceptsIn(cells);
    });
    const single = named[0].length === 1 && named[1].length === 1;
    if (named[0].length > 1 && named[1].length > 1) return refuse(MANY);
    for (const from of named[0]) {
      for (const to of named[1]) {
        const [subject, object] = single ? whole : this.oriented(usual, from, to);
        if (!isFound(subject)) refuse(subject.reason);
        else if (!isFound(object)) refuse(object.reason);
        else if (isShortened(subject, object)) refuse(SHORTENED);
        else {
          this.state(table, row, subject, relation, object);
          this.keepLabel(subject, from);
          this.keepLabel(object, to);
        }
      }
    }
  }

  private oriented(usual: Side, subject: string[], object: string[]): [Resolution, Resolution] {
    const ends = this.ends(usual, subject, object);
    // A code that fits the table's own direction shows that the row runs that way too.
    if (
      ends.some((end) => isFound(end) && (end.by === 'iri' || (end.by === 'number' && !end.built)))
    )
      return ends;
    const turned = this.ends(otherSide(usual), subject, object);
    return turned.every(isFound) && weight(...turned) > weight(...ends) ? turned : ends;
  }

  private keepLabel({ iri, by }: Found, cells: string[]): void {
    const label = by === 'trust' && iri !== NO_MATCH && cells.find((cell) => !looksLikeIri(cell));
    if (label) this.file.labels.set(iri, label);
  }

  private state(
    table: Table,
    row: Row,
    subject: Found,
    given: Relation | undefined,
    object: Found
  ): void {
    const cell = (kind: ColumnKind): string => cellsOf(table, row, kind).join('\n');
    const assumed =
      subject.by === 'number' || object.by === 'number' ? 'closeMatch' : 'mappingRelation';
    if (!given) this.inferred.add(ASSUMED[assumed]);
    const statement: Statement = {
      subject: subject.iri,
      relation: given ?? assumed,
      object: object.iri
    };
    const givenNumber = cell('givenNumber') || (object.givenNumber ?? subject.givenNumber);
    if (givenNumber) statement.givenNumber = givenNumber;
    if (subject.built || object.built) this.inferred.add(BUILT_NUMBER, givenNumber, row.line);
    for (const [kind, flag] of FLAGS) if (isYes(cell(kind))) statement[flag] = true;
    if (isYes(cell('queued'))) this.warnings.add(WAS_QUEUED, nameInIri(subject.iri), row.line);
    const details = {
      author: cell('author'),
      reviewer: cell('reviewer'),
      date: cell('date'),
      justification: cell('justification'),
      confidence: cell('confidence'),
      comment: cell('comment')
    };
    addDetails(statement, details, (remark, value) => this.warnings.add(remark, value, row.line));
    this.file.statements.push(statement);
  }
}

export function mappingsOfTables(tables: Table[], input: Input, sides: Sides): MappingFile {
  const { summary } = input;
  const rows = new MappingRows(input, new Resolver(sides));
  const before = summary.unused.length;
  for (const table of tables) rows.read(table);
  const first = summary.unused[before];
  if (rows.file.statements.length === 0 && first) {
    const { en, zh } = first.reason;
    throw input.error(phrase(`no row can be used: ${en}`, `没有可用的行：${zh}`), first.line);
  }
  summary.inferred.push(...rows.inferred.phrases());
  summary.warnings.push(...rows.warnings.phrases());
  return rows.file;
}
