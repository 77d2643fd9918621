import { DuizhaoError, refusal } from '../../core/errors.js';
import { isNoMatch, pairKey, relationsOf, type Ends, type Pair } from '../../core/pair.js';
import { LANGUAGES, type Language, type Phrase } from '../../core/phrase.js';
import { isRelation } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { bySide, SIDES } from '../../core/vocabulary.js';
import { pairIdIn, type Draft } from '../../decisions/draft.js';
import * as edits from '../../decisions/edits.js';
import { keyOf } from '../../decisions/records.js';
import { describe, warningsFor } from '../../reconcile/index.js';
import { relationCell } from '../../report/listing/columns.js';
import type { ReturnedRow } from '../../report/listing/read.js';
import { wasWritten, type RowKey } from '../../report/listing/row-key.js';
import type { Snapshot } from '../tables/snapshot.js';
import { editableCells } from './listing.js';
import { editedCells, holdsAlready, wishOf, type Wish } from './revised-rows.js';

export interface RevisedRow {
  line: number;
  /** `held` was changed here meanwhile, and `unusable` cannot be meant. Neither is applied. */
  outcome: 'applied' | 'held' | 'unusable';
  /** What the workspace says now, and what the table says. */
  here: string;
  there: string;
  remark?: Phrase;
}

const sentence = (cells: ReturnedRow['cells']): string =>
  [
    [
      cells.sourceNumber,
      cells.sourceName,
      '·',
      cells.relation,
      '·',
      cells.targetNumber,
      cells.targetName
    ],
    cells.main ? ['★'] : [],
    cells.note ? [`(${cells.note})`] : []
  ]
    .flat()
    .filter(Boolean)
    .join(' ');

/** Drafts the rows of one table. Each pair is changed by one row at most. */
export class Reviser {
  private readonly taken = new Set<string>();
  private readonly marked = new Map<number, number>();

  constructor(
    private readonly draft: Draft,
    private readonly state: Snapshot,
    private readonly language: Language
  ) {}

  /** Undefined for a row that changes nothing. */
  revise(row: ReturnedRow, key: RowKey | undefined, isNew: boolean): RevisedRow | undefined {
    const { state, draft } = this;
    if (!row.overflows && Object.keys(editedCells(state, row, key)).length === 0) return undefined;
    let standing = key && !isNew ? state.pairs.withId(key) : undefined;
    let remark: Phrase | undefined;
    const shown = (outcome: RevisedRow['outcome']): RevisedRow => ({
      line: row.line,
      outcome,
      here: standing ? sentence(editableCells(state, standing, this.language)) : '',
      there: sentence(row.cells),
      remark
    });
    try {
      if (row.overflows)
        throw refusal('It has more cells than the header.', '此行的单元格多于表头。');
      if (row.cells.key && !key) throw refusal('Its row key was changed.', '行标识被改动了。');
      const wish = wishOf(state, row, key, isNew);
      const old =
        key && !isNew ? bySide((side) => state.concepts.withId(key[side]).iri) : undefined;
      const moves = old && SIDES.some((side) => old[side] !== wish.ends[side]);
      const there = state.alignment.get(wish.ends.source, wish.ends.target);
      if (!(moves && standing) && holdsAlready(state, wish)) return undefined;
      if (key && old) this.refuseChanged(key, standing);
      else standing = there;
      if (!old || moves) this.refuseOccupied(wish, there, standing, key);
      draft.onMapped = (pair) => {
        const [warning] = warningsFor(state.alignment, pair);
        remark = warning && describe(state.alignment, warning);
      };
      this.apply(wish, old && standing);
      return shown('applied');
    } catch (error) {
      if (!(error instanceof DuizhaoError)) throw error;
      remark = error.text;
      return shown(error.fault === 'stale' ? 'held' : 'unusable');
    }
  }

  /** After all rows, since one row may take a mark off and another put it on. */
  markMainClasses(): void {
    for (const [term, main] of this.marked) this.draft.set('main', term, main);
  }

  private changedSince(ends: Ends, { action }: RowKey): DuizhaoError | undefined {
    const { history } = this.state;
    const [last] = history.changesOfPair(pairIdIn(this.state, ends), 1);
    const { author, description } = (last?.action > action && history.action(last.action)) || {};
    return (
      description &&
      refusal(
        `${author} changed it meanwhile: ${description.en}`,
        `其间 ${author} 已改动：${description.zh}`,
        'stale'
      )
    );
  }

  private refuseChanged(key: RowKey, standing: Pair | undefined): void {
    const changed = this.changedSince(
      bySide((side) => this.state.concepts.withId(key[side]).iri),
      key
    );
    if (changed) throw changed;
    // A restored backup has another history under the same numbers.
    if (
      !standing ||
      !LANGUAGES.some((one) => wasWritten(key, 'relation', relationCell(standing, one)))
    )
      throw refusal('It is no longer as it was exported.', '这对映射已与导出时不同。', 'stale');
  }

  private refuseOccupied(
    wish: Wish,
    there: Pair | undefined,
    moved: Pair | undefined,
    key?: RowKey
  ): void {
    const changed = key && this.changedSince(wish.ends, key);
    if (changed) throw changed;
    const relation = wish.relation ?? (moved && relationsOf(moved).join());
    if (!there || holdsAlready(this.state, { ...wish, relation: relation as Wish['relation'] }))
      return;
    throw refusal(
      `This pair is here already, as ${relationCell(there, 'en')}.`,
      `此处已有这对映射：${relationCell(there, 'zh')}。`,
      'stale'
    );
  }

  private apply({ ends, relation, main, note }: Wish, old: Pair | undefined): void {
    const { draft, state } = this;
    const keys = [ends, old ?? ends].map(({ source, target }) => pairKey(source, target));
    const id = pairIdIn(state, ends);
    if (keys.some((one) => this.taken.has(one)) || (main && this.marked.get(id.source)))
      throw refusal(
        'An earlier row changes the same pair, or the same main class.',
        '前面已有一行改动了同一对映射或同一主要类号。'
      );
    const moved = SIDES.filter((side) => old && old[side] !== ends[side]);
    const [kept, ...others] = old && !old.rejected && !isNoMatch(old) ? relationsOf(old) : [];
    const wanted = relation ?? (moved.length > 0 && others.length === 0 ? kept : undefined);
    if (wanted === 'none') {
      const side = ends.source === NO_MATCH ? 'target' : 'source';
      edits.noMatch(draft, side, ends[side], old);
    } else if (wanted === 'remove' || wanted === 'reject') edits[wanted](draft, old ?? ends);
    else if (
      (!wanted && moved.length > 0) ||
      (wanted && SIDES.some((side) => ends[side] === NO_MATCH))
    )
      throw refusal('A mapping needs both ends and one relation.', '映射须有两端和一种关系。');
    else if (moved.length > 1)
      throw refusal(
        'Both ends were changed. Was the table sorted in part?',
        '两端都被改动了。是否只对部分列作了排序？'
      );
    else if (wanted && old && moved[0] && !isNoMatch(old))
      edits.move(draft, old, moved[0], ends[moved[0]], wanted);
    else if (wanted) edits.relate(draft, ends, wanted);
    for (const one of keys) this.taken.add(one);
    if (note !== undefined)
      draft.set('note', keyOf(wanted === 'remove' && old ? pairIdIn(state, old) : id), note);
    if (main === undefined || !(wanted ? isRelation(wanted) : kept)) return;
    draft.restOn(id);
    if (main || !this.marked.has(id.source)) this.marked.set(id.source, main ? id.target : 0);
  }
}
