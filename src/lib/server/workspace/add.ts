import { denies } from '../../core/pair.js';
import { covers, DETAILS, fromSource } from '../../core/pairing.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import type { Slots, Statement } from '../../core/statement.js';
import { SIDES } from '../../core/vocabulary.js';
import type { Action } from '../../decisions/history.js';
import { keyOf, type PairId } from '../../decisions/records.js';
import type { Placed } from '../../decisions/statement-files.js';
import type { LoadSummary } from '../../formats/index.js';
import { readMappingFiles, type InputFile } from '../../formats/load-sides.js';
import type { OutsideStatement } from '../tables/rebuild.js';
import type { Snapshot } from '../tables/snapshot.js';
import { statedOf } from '../tables/stated.js';
import { refuseIfUpgraded } from './commands.js';
import { placeNewFile, recordCombinations, sidesFor } from './new-file.js';
import type { Workspace } from './workspace.js';

export interface TakenIn {
  /** Statements that the workspace did not hold. */
  added: number;
  /** Statements that are kept but do not count, because a decision says otherwise. */
  overruled: number;
}

const outsideKey = ({ subject, relation, object, negated, slots }: Statement): string =>
  [subject, relation, object, negated, slots?.object_source].join('\n');

const recordKey = (one: Statement): string =>
  outsideKey(one) + JSON.stringify(DETAILS.filter((key) => one[key]).map((key) => [key, one[key]]));

const detailKeys = (about: Slots = {}): string[] =>
  Object.entries(about)
    .filter(([slot, values]) => slot !== 'curie_map' && values?.length)
    .map((entry) => JSON.stringify(entry));

const pairBefore = ({ concepts, pairs }: Snapshot, id: PairId) =>
  SIDES.every((side) => concepts.tryId(id[side])) ? pairs.withId(id) : undefined;

/** What these statements will do to the workspace as it is before them. */
export function countIntake(state: Snapshot, files: Placed[]): TakenIn {
  const counts = { added: 0, overruled: 0 };
  const seen = new Set(state.outside().map(outsideKey));
  const isNew = (key: string): boolean => seen.size < seen.add(key).size;
  for (const { paired, outside } of files) {
    counts.added += outside.map(outsideKey).filter(isNew).length;
    for (const { statement, ...id } of paired) {
      const { direction, relation, negated, numbered } = statement;
      const pair = pairBefore(state, id);
      const known = negated
        ? pair && denies(pair, fromSource(statement))
        : pair?.[direction].includes(relation) || (numbered && pair && !pair.rejected);
      if (known || !isNew(`${keyOf(id)} ${direction} ${relation} ${negated}`)) continue;
      counts[state.record('decision', keyOf(id)) ? 'overruled' : 'added']++;
    }
  }
  return counts;
}

export const describeIntake = ({ added, overruled }: TakenIn): Phrase =>
  phrase(
    `New statements: ${figure(added)}. Left out, as a decision here says otherwise: ${figure(overruled)}.`,
    `新增 ${figure(added)} 条声明；另有 ${figure(overruled)} 条与此处已有的决定不符，未采用。`
  );

export interface AddedMappings extends TakenIn {
  message: Phrase;
  summaries: LoadSummary[];
  action?: Action;
}

/** Whether files that were added before say all of this. An edition may yet withdraw what it says. */
function isAddedAlready(state: Snapshot, { paired, outside }: Placed, about?: Slots): boolean {
  const files = state.files.standing().filter(({ side }) => !side);
  const added = new Set(files.map(({ id }) => id));
  const details = new Set(files.flatMap(({ set }) => detailKeys(set)));
  const held = (state.outside() as OutsideStatement[]).filter(({ fileId }) => added.has(fileId));
  const keys = new Set(held.flatMap((one) => [recordKey(one), `${outsideKey(one)}[]`]));
  return (
    detailKeys(about).every((key) => details.has(key)) &&
    outside.every((one) => keys.has(recordKey(one))) &&
    paired.every(({ statement, ...id }) =>
      statedOf(state.sql, id).some(
        (one) => added.has(one.fileId) && covers(one, statement) && (one.main || !statement.main)
      )
    )
  );
}

/** Adds the statements of files to a workspace in use. A file never overrides a person. */
export async function addMappings(
  workspace: Workspace,
  author: string,
  files: InputFile[],
  onProgress?: OnProgress
): Promise<AddedMappings> {
  const [sides, readWith] = workspace.read(
    (state) => [sidesFor(state), state.about.lastUpgrade] as const
  );
  const read = await readMappingFiles(files, sides, onProgress);
  const summaries = read.map(({ summary }) => summary);
  const names = summaries.map(({ file }) => file);
  let counts: TakenIn = { added: 0, overruled: 0 };
  const action = workspace.act('bulk', { author }, (draft, state) => {
    // Labels and class numbers were looked up in the editions of that moment.
    refuseIfUpgraded(state, readWith);
    const placed = read.map((file) => placeNewFile(state, file));
    if (placed.every((one, at) => isAddedAlready(state, one, read[at].about))) return undefined;
    counts = countIntake(state, placed);
    const combinations = read.flatMap((file) => file.combinations ?? []);
    recordCombinations(draft, state, combinations, state.editions, state.idOf);
    for (const { id } of placed) draft.set('file', id, true);
    return {
      description: phrase(
        `Added the mappings of ${names.join(', ')}`,
        `添加 ${names.join('、')} 中的映射`
      )
    };
  });
  return { ...counts, message: describeIntake(counts), summaries, action };
}
