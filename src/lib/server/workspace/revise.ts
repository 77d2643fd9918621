import { createHash } from 'node:crypto';
import { DuizhaoError, refusal } from '../../core/errors.js';
import { bothWays, type Pair } from '../../core/pair.js';
import { figure, phrase, type Language, type Phrase } from '../../core/phrase.js';
import { isRelation, relationName } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { Draft } from '../../decisions/draft.js';
import type { Action } from '../../decisions/history.js';
import type { InputFile } from '../../formats/load-sides.js';
import { describe, warningsFor } from '../../reconcile/index.js';
import { NO_MATCH_CELL, REJECT_CELL, REMOVE_CELL } from '../../report/listing/columns.js';
import { readListing, type ReturnedRow, type ReturnedTable } from '../../report/listing/read.js';
import type { Snapshot } from '../tables/snapshot.js';
import { editableCells } from './listing.js';
import { keyedRows } from './returned-table.js';
import { draftChanges } from './reviser.js';
import { changeOf, type KeyedRow, type RowChange } from './row-changes.js';
import type { Workspace } from './workspace.js';

export interface RevisedRow {
  line: number;
  /** `held` was changed here meanwhile, and `unusable` cannot be meant. Neither is applied. */
  outcome: 'applied' | 'held' | 'unusable';
  /** What the workspace says now. */
  here: string;
  /** What it will say; for a row that is not applied, the cells as they are. */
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
    ...[cells.sourceNumber, cells.sourceName, '·', cells.relation, '·'],
    ...[cells.targetNumber, cells.targetName, cells.main && '★', cells.note && `(${cells.note})`]
  ]
    .filter(Boolean)
    .join(' ');

const UNMAPPING = { none: NO_MATCH_CELL, remove: REMOVE_CELL, reject: REJECT_CELL };

/** In the vocabularies' own words, so that a mistyped number shows the class that it names. */
function outcomeOf(
  state: Snapshot,
  change: RowChange,
  language: Language
): Pick<RevisedRow, 'there' | 'remark'> {
  const { ends, old, relation, main = old?.main && !change.moved, note = old?.note } = change;
  const maps = relation && isRelation(relation) ? relation : undefined;
  const cells = editableCells(
    state,
    { forward: [], backward: [], ...old, ...ends, main: main || undefined, note },
    language
  );
  if (relation)
    cells.relation = (isRelation(relation) ? relationName(relation) : UNMAPPING[relation])[
      language
    ];
  const [warning] = maps ? warningsFor(state.alignment, { ...ends, ...bothWays(maps) }) : [];
  return { there: sentence(cells), remark: warning && describe(state.alignment, warning) };
}

/** The pair that a row speaks of or, for a new mapping, the "no match" that it would end. */
function standingFor(
  state: Snapshot,
  { key, isNew }: KeyedRow,
  change?: RowChange
): Pair | undefined {
  if (!isNew) return key && state.pairs.withId(key);
  const { source = '', target = '' } = change?.ends ?? {};
  const { alignment } = state;
  return (
    alignment.get(source, target) ??
    alignment.get(source, NO_MATCH) ??
    alignment.get(NO_MATCH, target)
  );
}

function plan(draft: Draft, state: Snapshot, table: ReturnedTable, language: Language): Revision {
  const keyed = keyedRows(state, table);
  const judged = Array.from(
    state.paced(keyed),
    (one): { one: KeyedRow; change?: RowChange; error?: DuizhaoError } => {
      try {
        return { one, change: changeOf(state, one) };
      } catch (error) {
        if (error instanceof DuizhaoError) return { one, error };
        throw error;
      }
    }
  );
  const refused = draftChanges(
    draft,
    judged.flatMap(({ change }) => change ?? [])
  );
  const rows = judged.flatMap(({ one, change, error }): RevisedRow | [] => {
    if (!change && !error) return [];
    const standing = standingFor(state, one, change);
    const row = {
      line: one.row.line,
      here: standing ? sentence(editableCells(state, standing, language)) : ''
    };
    if (change && !refused.has(change))
      return { ...row, outcome: 'applied', ...outcomeOf(state, change, language) };
    const remark = (change ? refused.get(change) : error)?.text;
    return {
      ...row,
      outcome: error?.fault === 'stale' ? 'held' : 'unusable',
      there: sentence(one.row.cells),
      remark
    };
  });
  const [applied, held, unusable] = ['applied', 'held', 'unusable'].map(
    (outcome) => rows.filter((row) => row.outcome === outcome).length
  );
  const [a, h, u, same] = [applied, held, unusable, keyed.length - rows.length].map(figure);
  const unread = table.unread.join(', ');
  const account = [
    phrase(
      `Changes: ${a}. Left out, as they were changed here meanwhile: ${h}. Unusable: ${u}. No difference: ${same}.`,
      `改动 ${a} 行；${h} 行在导出之后已被改过，不予采用；${u} 行无法使用；${same} 行没有差别。`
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
  if (!author.trim()) throw refusal('Say who revised the table.', '请填写修改人。');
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
