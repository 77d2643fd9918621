import { isDeepStrictEqual } from 'node:util';
import { learnRelations, type RelationModel } from '../../matching/relations/index.js';
import {
  countUnlearnt,
  readLearning,
  readRelationModel,
  writeLearning
} from '../tables/learning.js';
import { BATCH } from '../tables/snapshot.js';
import type { Workspace } from './workspace.js';

// Learning has three parts, so that a server can let decisions in between: one long read, one short
// write, and many short ones.

export interface Studied {
  model: RelationModel;
  after: number;
}

/** None when there is nothing new to learn. */
export const study = (workspace: Workspace): Studied | undefined =>
  workspace.read((state) => {
    if (countUnlearnt(state.sql) === 0) return undefined;
    const model = learnRelations(state.alignment, {
      pairs: state.pairs.mapped(),
      paced: (pairs) => state.paced(pairs)
    });
    return { model, after: state.history.lastAction() };
  });

export const adopt = (workspace: Workspace, { model, after }: Studied): void =>
  workspace.write(({ sql }) => {
    const learning = readLearning(sql);
    if (learning.after >= after) return;
    if (isDeepStrictEqual(model, readRelationModel(sql)))
      writeLearning(sql, { ...learning, after });
    else writeLearning(sql, { after, regroupFrom: 0 }, model);
  });

/** Brings so many findings in line with the model. Tells whether more are waiting. */
export const regroup = (workspace: Workspace, most: number): boolean =>
  workspace.read(({ sql }) => readLearning(sql).regroupFrom !== undefined) &&
  workspace.write(({ sql, findings }) => {
    const { after, regroupFrom: from } = readLearning(sql);
    const regroupFrom = from === undefined ? from : findings.regroup(from, most);
    writeLearning(sql, { after, regroupFrom });
    return regroupFrom !== undefined;
  });

/** All three at once. */
export function learn(workspace: Workspace): void {
  const studied = study(workspace);
  if (studied) adopt(workspace, studied);
  while (regroup(workspace, BATCH));
}
