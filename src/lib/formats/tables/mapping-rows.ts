import { caption } from '../../core/concept.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import { NO_MATCH, slotsWhere, type Statement } from '../../core/statement.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import { markedHeader, markOf, type ColumnKind } from '../columns.js';
import { looksLikeIri, nameInIri } from '../iri.js';
import { BUILT_NUMBER } from '../mappings/class-numbers.js';
import { COMBINED } from '../mappings/combinations.js';
import { isFound, type Found } from '../mappings/resolver.js';
import { addDetails, unknownRelation, WAS_QUEUED } from '../mappings/values.js';
import type { Remarks } from '../summary.js';
import { splitBars } from './cells.js';
import { readFrom, weight } from './direction.js';
import type { Table } from './layout.js';
import type { End, EndReader, Named } from './mapping-ends.js';
import {
  isArrow,
  isYes,
  relationInCell,
  relationInHeader,
  statusInCell
} from './relation-words.js';
import { rowText, share, type Row } from './table.js';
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
const UNDOTTED = phrase(
  'a code is no class; one differs from it only by its dots, which the other rows do write',
  '有一个代码不是现有类目；有类目与它只差小数点，而其他各行都写了小数点'
);
const ARROW = phrase(
  'tools draw < and > opposite ways round; write broadMatch or narrowMatch',
  '各工具对 < 和 > 的方向理解相反，请写成 broadMatch 或 narrowMatch'
);
const REJECTED = phrase('its status says that it was rejected', '其状态表明此行已被驳回');
const UNAPPROVED = phrase(
  'rows whose status is not “approved” were taken as mappings',
  '状态不是“通过”的行也已作为映射读取'
);
const MISNAMED = phrase(
  'a code and the name beside it are different concepts; the code was taken',
  '代码与其旁边的名称不是同一概念，已按代码读取'
);
const BACKWARD = phrase(
  'rows that name the two vocabularies in the other order were read so',
  '两部词表先后顺序与其他行相反的行，已按其本身的顺序读取'
);
const PARTIAL = phrase(
  'a partial match without a relation was read as mappingRelation',
  '未注明关系的部分对应已按 mappingRelation 读取'
);
const ASSUMED: Record<'closeMatch' | 'mappingRelation', Phrase> = {
  closeMatch: phrase(
    'a class number without a relation was read as closeMatch (--bare-relation)',
    '未注明关系的分类号已按 closeMatch 读取（--bare-relation）'
  ),
  mappingRelation: phrase(
    'a pair without a relation was read as mappingRelation (--bare-relation)',
    '未注明关系的配对已按 mappingRelation 读取（--bare-relation）'
  )
};
const FLAGS = [
  ['rejected', 'negated'],
  ['main', 'main'],
  ['automatic', 'automatic']
] as const;

/** What the rows of a file add up to. */
export interface Harvest {
  statements: Statement[];
  lines: number[];
  labels: Map<string, string>;
  inferred: Remarks;
  warnings: Remarks;
  /** Of the ends with both a code and a name: the lines where the two differ, and how many agree. */
  names: { differing: number[]; agreeing: number };
}

const isNone = (cell: string): boolean => relationInCell(cell) === 'none';
const isByCodes = (ends: Found[]): boolean => ends.every(({ by }) => by === 'number');

/** Reads rows whose subjects are all of one side. */
export class MappingRows {
  private readonly subjects: number[];
  /** The columns of objects: all together, or each under the relation that heads it. */
  private readonly objects: { columns: number[]; relation?: Relation }[];
  private readonly isCocoda: boolean;
  private readonly dotsCount: boolean;
  private header?: string[];

  constructor(
    private readonly table: Table,
    rows: Row[],
    private readonly side: Side,
    private readonly reader: EndReader,
    private readonly harvest: Harvest
  ) {
    const { kinds, names } = table;
    const columnsOf = (kind: ColumnKind): number[] =>
      [...kinds.keys()].filter((at) => kinds[at] === kind);
    this.subjects = columnsOf('subject');
    const headed = columnsOf('object').map((at) => ({
      columns: [at],
      relation: relationInHeader(names[at] ?? '', names)
    }));
    this.objects = headed.every(({ relation }) => relation)
      ? headed
      : [{ columns: columnsOf('object') }];
    this.isCocoda = kinds.includes('vocabulary');
    const read = readFrom(side, table, rows, reader.resolver);
    const numbered = [0, 1].map((at) =>
      read
        .flatMap((ends) => ends[at] ?? [])
        .filter(isFound)
        .filter(({ by }) => by === 'number')
    );
    this.dotsCount = numbered.every((ends) => share(ends, ({ undotted }) => undotted) < 0.3);
  }

  read(row: Row): void {
    const status = cellsOf(this.table, row, 'status').map(statusInCell);
    if (status.includes('rejected')) return this.refuse(row, REJECTED);
    const filled = this.objects.filter(({ columns }) => columns.some((at) => row.cells[at]));
    for (const { columns, relation } of filled.length ? filled : this.objects.slice(0, 1))
      this.readEnds(row, [this.endOf(row, this.subjects), this.endOf(row, columns)], relation);
  }

  /** The row goes with its columns as they were read, so that it reads the same once it is mended. */
  refuse(row: Row, reason: Phrase): void {
    const { table, side } = this;
    const { turn, bareRelation } = table.input.options;
    const kinds =
      bareRelation && !table.kinds.includes('relation')
        ? [...table.kinds, 'relation' as const]
        : table.kinds;
    this.header ??= kinds.map((kind, at) => {
      const { name } = markOf(table.names[at] ?? '');
      if (kind !== 'subject' && kind !== 'object') return markedHeader(name, kind ?? 'ignored');
      const end = (kind === 'subject') === Boolean(turn) ? 'object' : 'subject';
      return markedHeader(name, end, kind === 'subject' ? side : otherSide(side));
    });
    const cells = kinds.map(
      (kind, at) => row.cells[at] || (kind === 'relation' && bareRelation) || ''
    );
    leaveOut(table, row, reason, { header: this.header, cells });
  }

  private endOf({ cells }: Row, columns: number[]): End {
    const { profile, names } = this.table;
    const filled = columns.filter((at) => cells[at]);
    const hasIri = filled.some((at) => looksLikeIri(cells[at]));
    const codes =
      filled.length > 1 && !hasIri
        ? filled.filter((at) => profile.column(at).isCode || /notation/i.test(names[at] ?? ''))
        : [];
    return {
      cells: filled.map((at) => cells[at]),
      codes: codes.map((at) => cells[at]),
      together: codes.some((at) => /^(?:from|to)Notation\d/.test(names[at] ?? ''))
    };
  }

  /** What a list has between bars is only related (CNKOS 11.1.2). */
  private readEnds(row: Row, ends: End[], headed?: Relation): void {
    const at = ends.findIndex(
      ({ cells }) => cells.length === 1 && splitBars(cells[0]).barred.length > 0
    );
    const { kinds, names } = this.table;
    // A tick stands for the relation that heads its column.
    const [word] = row.cells.flatMap((cell, column) => {
      const ticked =
        cell && kinds[column] === 'relation' && relationInHeader(names[column] ?? '', names);
      return ticked ? (isYes(cell) ? ticked : []) : (kinds[column] === 'relation' && cell) || [];
    });
    if (at < 0) return this.readPairs(row, ends, word, headed);
    const { plain, barred } = splitBars(ends[at].cells[0]);
    const only = (cell: string): End[] => ends.with(at, { ...ends[at], cells: [cell] });
    if (plain) this.readPairs(row, only(plain), word, headed);
    this.readPairs(row, only(barred.join('；')), '', 'relatedMatch');
  }

  private readPairs(row: Row, [from, to]: End[], word?: string, headed?: Relation): void {
    const given = word ? relationInCell(word) : headed;
    if (word && !given) return this.refuse(row, isArrow(word) ? ARROW : unknownRelation(word));
    const flagged = given === 'none' || cellsOf(this.table, row, 'noMatch').some(isYes);
    // Usagi maps to concept 0 what has no match, and Cocoda to nothing.
    const isVoid = ({ cells }: End): boolean =>
      cells.every((cell) => isNone(cell) || (flagged && cell === '0'));
    const saysNone = flagged || (isVoid(to) && (to.cells.length > 0 || this.isCocoda));
    const ends = [from, to].map((end, at) =>
      saysNone && (at === 1 || flagged) && isVoid(end) ? { ...end, cells: [] } : end
    );
    const named = ends.filter(({ cells }) => cells.length > 0).length;
    if (saysNone && named === 2) return this.refuse(row, BOTH);
    if (named < (saysNone ? 1 : 2)) return this.refuse(row, ONE_END);
    const relation = given === 'none' ? undefined : given;

    const [subjects, objects] = this.oriented(row, ends);
    if (subjects.length > 1 && objects.length > 1) return this.refuse(row, MANY);
    const reasons: Phrase[] = [];
    for (const subject of subjects) {
      for (const object of objects) {
        if (!isFound(subject)) reasons.push(subject.reason);
        else if (!isFound(object)) reasons.push(object.reason);
        else if ((subject.built || object.built) && isByCodes([subject, object]))
          reasons.push(SHORTENED);
        else if ((subject.undotted || object.undotted) && this.dotsCount) reasons.push(UNDOTTED);
        else {
          this.state(
            row,
            subject,
            relation ?? (saysNone ? 'mappingRelation' : this.assumed(row, subject, object)),
            object
          );
          [subject, object].forEach((end, at) => this.note(row, end, ends[at]));
        }
      }
    }
    const all = [...new Set(reasons)];
    if (all.length > 0)
      this.refuse(
        row,
        phrase(all.map(({ en }) => en).join('; '), all.map(({ zh }) => zh).join('；'))
      );
  }

  /** A row runs the other way only if that is plain: it has IRIs, or a term and a class number. */
  private oriented(row: Row, ends: End[]): Named[][] {
    const from = (side: Side): Named[][] => [
      this.reader.read(side, ends[0]),
      this.reader.read(otherSide(side), ends[1])
    ];
    const usual = from(this.side);
    const isAnchor = (end: Named): boolean =>
      isFound(end) && (end.by === 'iri' || (end.by === 'number' && !end.built));
    if (usual.flat().some(isAnchor)) return usual;
    const turned = from(otherSide(this.side));
    const found = turned.flat().filter(isFound);
    if (found.length < turned.flat().length || weight(found) <= weight(usual.flat())) return usual;
    const has = (by: Found['by']): boolean => found.some((end) => end.by === by);
    if (has('iri')) return turned;
    if (!has('number') || !has('label')) return usual;
    this.harvest.inferred.add(BACKWARD, rowText(row), row.line);
    return turned;
  }

  private assumed(row: Row, subject: Found, object: Found): Relation {
    const { table, harvest } = this;
    const { bareRelation } = table.input.options;
    if (cellsOf(table, row, 'partial').some(isYes)) {
      harvest.inferred.add(PARTIAL);
      return 'mappingRelation';
    }
    if (bareRelation) return bareRelation;
    // In JSKOS, a mapping without a type is a mappingRelation.
    const isNumbered = !this.isCocoda && (subject.by === 'number' || object.by === 'number');
    const relation = isNumbered ? 'closeMatch' : 'mappingRelation';
    harvest.inferred.add(ASSUMED[relation]);
    return relation;
  }

  private note({ line }: Row, found: Found, { cells }: End): void {
    const { labels, names, warnings, inferred } = this.harvest;
    const { iri, by, misnamed } = found;
    const label = by === 'trust' && iri !== NO_MATCH && cells.find((cell) => !looksLikeIri(cell));
    if (label) labels.set(iri, label);
    const compound = 'combined' in found && this.reader.combinations.withIri(iri);
    if (compound) {
      labels.set(iri, caption(compound));
      inferred.add(COMBINED, cells.join(' '), line);
    }
    if (misnamed === false) names.agreeing++;
    if (!misnamed) return;
    names.differing.push(line);
    warnings.add(MISNAMED, cells.join(' '), line);
  }

  private state(row: Row, subject: Found, relation: Relation, object: Found): void {
    const { statements, lines, inferred, warnings } = this.harvest;
    const cell = (kind: ColumnKind): string => cellsOf(this.table, row, kind).join('\n');
    const turns =
      (subject.iri === NO_MATCH && !cell('subject')) ||
      (this.table.input.options.turn && object.iri !== NO_MATCH);
    const [from, to] = turns ? [object, subject] : [subject, object];
    const statement: Statement = { subject: from.iri, relation, object: to.iri };
    const givenNumber = cell('givenNumber') || (object.givenNumber ?? subject.givenNumber);
    if (givenNumber) statement.givenNumber = givenNumber;
    if (subject.built || object.built) inferred.add(BUILT_NUMBER, givenNumber, row.line);
    for (const [kind, flag] of FLAGS) if (isYes(cell(kind))) statement[flag] = true;
    if (isYes(cell('queued'))) warnings.add(WAS_QUEUED, nameInIri(subject.iri), row.line);
    const status = cell('status');
    if (status && statusInCell(status) !== 'approved') warnings.add(UNAPPROVED, status, row.line);
    if (status && statusInCell(status) === 'automatic') statement.automatic = true;
    const details = {
      author: cell('author'),
      reviewer: cell('reviewer'),
      date: cell('date'),
      justification: cell('justification'),
      confidence: cell('confidence'),
      comment: cell('comment'),
      other: cell('furtherDetails'),
      slots: slotsWhere(
        {
          mapping_tool: cellsOf(this.table, row, 'tool'),
          creator_label: cellsOf(this.table, row, 'appliedBy')
        },
        () => true
      )
    };
    addDetails(statement, details, (remark, value) => warnings.add(remark, value, row.line));
    statements.push(statement);
    lines.push(row.line);
  }
}
