import { createHash } from 'node:crypto';
import { group } from 'd3-array';
import { InputError, refusal } from '../../core/errors.js';
import { figure, phrase, type Language, type Phrase } from '../../core/phrase.js';
import { SIDES } from '../../core/vocabulary.js';
import { Draft } from '../../decisions/draft.js';
import type { Action } from '../../decisions/history.js';
import { keyOf } from '../../decisions/records.js';
import type { InputFile } from '../../formats/load-sides.js';
import { readListing, type ReturnedTable } from '../../report/listing/read.js';
import { readKey } from '../../report/listing/row-key.js';
import type { Snapshot } from '../tables/snapshot.js';
import { stampOf } from './listing.js';
import { editedCells } from './revised-rows.js';
import { Reviser, type RevisedRow } from './reviser.js';
import type { Workspace } from './workspace.js';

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
