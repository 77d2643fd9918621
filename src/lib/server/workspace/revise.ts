import { createHash } from 'node:crypto';
import { group } from 'd3-array';
import { DuizhaoError, InputError, refusal } from '../../core/errors.js';
import { isNoMatch, pairKey, relationsOf, type Ends, type Pair } from '../../core/pair.js';
import { figure, LANGUAGES, phrase, type Language, type Phrase } from '../../core/phrase.js';
import { isRelation } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { bySide, SIDES } from '../../core/vocabulary.js';
import { Draft, pairIdIn } from '../../decisions/draft.js';
import * as edits from '../../decisions/edits.js';
import type { Action } from '../../decisions/history.js';
import { keyOf } from '../../decisions/records.js';
import type { InputFile } from '../../formats/load-sides.js';
import { describe, warningsFor } from '../../reconcile/index.js';
import { relationCell } from '../../report/listing/columns.js';
import { readListing, type ReturnedRow, type ReturnedTable } from '../../report/listing/read.js';
import { readKey, wasWritten, type RowKey } from '../../report/listing/row-key.js';
import type { Snapshot } from '../tables/snapshot.js';
import { editableCells, stampOf } from './listing.js';
import { editedCells, holdsAlready, wishOf, type Wish } from './revised-rows.js';
import type { Workspace } from './workspace.js';

export interface RevisedRow {
  line: number;
  /** `held` was changed here meanwhile, and `unusable` cannot be meant. Neither is applied. */
  outcome: 'applied' | 'held' | 'unusable';
  /** What the workspace says now, and what the table says. */
  here: string;
  there: string;
  remark?: Phrase;
}

export interface Revision {
  /** Only those that differ from the workspace. */
  rows: RevisedRow[];
  account: Phrase[];
  applied: number;
  /** Of what would be applied. */
  token: string;
  action?: Action;
}

export interface RevisionRequest {
  file: InputFile;
  /** Whose decisions they become. */
  author: string;
  language: Language;
  dryRun?: boolean;
  token?: string;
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
class Reviser {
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

function plan(draft: Draft, state: Snapshot, table: ReturnedTable, language: Language): Revision {
  const stamp = stampOf(state);
  const keyed = table.rows.map((row) => ({ row, key: readKey(row.cells.key ?? '') }));
  const foreign = keyed.find(
    ({ key }) =>
      key &&
      (key.workspace !== stamp ||
        SIDES.some((side) => state.concepts.tryId(key[side])?.side !== side))
  );
  if (foreign)
    throw new InputError(
      table.name,
      foreign.row.line,
      phrase('this row was exported from another workspace', '此行是从另一个工作区导出的')
    );
  // Of a row and its copies, the original is the one whose ends are as they were.
  const originals = new Set(
    Array.from(
      group(
        keyed.filter(({ key }) => key),
        ({ key }) => key && keyOf(key)
      ).values(),
      (copies) => {
        const isUnmoved = ({ row, key }: (typeof copies)[number]) =>
          !Object.keys(editedCells(state, row, key)).some((field) =>
            /^(?:source|target)/.test(field)
          );
        return (copies.length > 1 && copies.find(isUnmoved)) || copies[0];
      }
    )
  );
  const reviser = new Reviser(draft, state, language);
  const rows = Array.from(
    state.paced(keyed),
    (one) => reviser.revise(one.row, one.key, !originals.has(one)) ?? []
  ).flat();
  reviser.markMainClasses();
  const [applied, held, unusable] = ['applied', 'held', 'unusable'].map(
    (outcome) => rows.filter((row) => row.outcome === outcome).length
  );
  const [a, h, u, same] = [applied, held, unusable, keyed.length - rows.length].map(figure);
  const unread = table.unread.join(', ');
  const account = [
    phrase(
      `Changes: ${a}. Left out, as they were changed here meanwhile: ${h}. Unusable: ${u}. No difference: ${same}.`,
      `改动 ${a} 行；${h} 行因此处其间已有改动而不采用；${u} 行无法使用；${same} 行没有差别。`
    ),
    ...(unread ? [phrase(`Not read: ${unread}`, `未读取：${unread}`)] : [])
  ];
  const changes = rows.filter(({ outcome }) => outcome === 'applied').map(({ line }) => line);
  const token = createHash('sha256').update(`${state.about.lastUpgrade} ${changes}`).digest('hex');
  return { rows, account, applied, token };
}

/** Applies what a colleague changed in a table by class or by term, as one action of theirs. */
export async function revise(
  workspace: Workspace,
  loadedBy: string,
  { file, author, language, dryRun, token }: RevisionRequest
): Promise<Revision> {
  const table = await readListing(file);
  if (dryRun)
    return workspace.read((state) => plan(new Draft(state, { author }), state, table, language));
  let revision: Revision | undefined;
  const action = workspace.act('bulk', { author }, (draft, state) => {
    revision = plan(draft, state, table, language);
    if (token !== undefined && token !== revision.token) {
      throw refusal(
        'Not applied: some of these pairs changed after the preview. Look at the differences again.',
        '未应用：预览之后其中一些映射已有变动。请重新查看差别。',
        'stale'
      );
    }
    const count = figure(revision.applied);
    const description = phrase(
      `Rows changed in ${table.name}, loaded by ${loadedBy}: ${count}`,
      `在 ${table.name} 中改动 ${count} 行，由 ${loadedBy} 载入`
    );
    return revision.applied > 0 ? { description } : undefined;
  });
  return { ...(revision as Revision), action };
}
