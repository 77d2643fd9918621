import { directionFinder, withStatement, type Direction } from '../../core/pairing.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { OnProgress } from '../../core/progress.js';
import type { Statement } from '../../core/statement.js';
import type { Side } from '../../core/vocabulary.js';
import type { LoadSummary } from '../../formats/index.js';
import { loadMappings, type InputFile } from '../loading.js';
import type { Action } from '../store/journal.js';
import { outsideKey } from '../store/records.js';
import type { Draft } from './draft.js';
import type { Workspace } from './workspace.js';

export interface TakenIn {
  /** Statements that the workspace did not hold. */
  added: number;
  /** Statements left out because a decision here says otherwise. */
  overruled: number;
}

/** Adds statements from a file to a workspace in use. A file never overrides a person. */
export function takeIn(
  draft: Draft,
  statements: readonly Statement[],
  directionOf: (subject: string, object: string) => Direction | undefined,
  statedIn?: Side
): TakenIn {
  const counts = { added: 0, overruled: 0 };
  for (const statement of statements) {
    const { subject, object, relation, negated } = statement;
    const direction = directionOf(subject, object);
    if (!direction) {
      const key = outsideKey(statement);
      if (!draft.state.records.outside.has(key)) counts.added++;
      draft.set('outside', key, { ...statement, statedIn });
      continue;
    }
    const known =
      direction === 'forward' ? draft.pair(subject, object) : draft.pair(object, subject);
    if (negated ? known?.rejected : known?.[direction].includes(relation)) continue;
    if (known?.decided || (known && negated)) {
      counts.overruled++;
      continue;
    }
    counts.added++;
    const pair = withStatement(known, statement, direction);
    draft.setPair(known?.review && !statement.reviewer ? { ...pair, review: undefined } : pair);
  }
  return counts;
}

export const describeIntake = ({ added, overruled }: TakenIn): Phrase =>
  phrase(
    `New statements: ${figure(added)}. Left out, as a decision or mapping here says otherwise: ${figure(overruled)}.`,
    `新增 ${figure(added)} 条声明；另有 ${figure(overruled)} 条与此处已有的决定或映射不符，未采用。`
  );

export interface AddedMappings extends TakenIn {
  message: Phrase;
  summaries: LoadSummary[];
  action?: Action;
}

export async function addMappings(
  workspace: Workspace,
  author: string,
  files: InputFile[],
  onProgress?: OnProgress
): Promise<AddedMappings> {
  const { statements, summaries } = await loadMappings(files, workspace.alignment, onProgress);
  const names = summaries.map((summary) => summary.file);
  let counts: TakenIn = { added: 0, overruled: 0 };
  const action = workspace.act('bulk', { author }, (draft) => {
    counts = takeIn(draft, statements, directionFinder(draft.state.alignment));
    const description = phrase(
      `Added the mappings of ${names.join(', ')}`,
      `添加 ${names.join('、')} 中的映射`
    );
    return counts.added > 0 ? { description } : undefined;
  });
  return { ...counts, message: describeIntake(counts), summaries, action };
}
