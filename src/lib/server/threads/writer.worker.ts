import { workerData } from 'node:worker_threads';
import type { Language } from '../../core/phrase.js';
import type { BulkRequest, SampleRequest } from '../../decisions/requests.js';
import { serveParent } from '../../threads.js';
import { previewBulk } from '../queries/bulk-preview.js';
import { viewOf } from '../queries/cards.js';
import { copyDatabase, openDatabase } from '../store/database.js';
import { writeSettings } from '../store/settings.js';
import { removeCatalogue } from '../workspace/catalogues.js';
import { applyBulk, confirmSheet, decide, undo } from '../workspace/commands.js';
import { adopt, regroup, study } from '../workspace/learning.js';
import { finishRun, saveProposals } from '../workspace/proposals.js';
import { drawSample, saveSample, skipInSample } from '../workspace/sampling.js';
import { describeSet } from '../workspace/mapping-set.js';
import { Workspace } from '../workspace/workspace.js';

const CHECKPOINT_EVERY_MS = 200;

const path = workerData as string;
let opened: Workspace | undefined;

const workspace = (): Workspace => (opened ??= new Workspace(path, { verify: false }));

// In every pause between writes, not only the first: a long reader can be in the way, and other
// processes write too.
let checkpoints: NodeJS.Timeout | undefined;

const writing =
  <Values extends unknown[], Result>(
    command: (workspace: Workspace, ...values: Values) => Result
  ) =>
  (...values: Values): Result => {
    checkpoints ??= setInterval(() => opened?.checkpoint(), CHECKPOINT_EVERY_MS);
    checkpoints.refresh();
    return command(workspace(), ...values);
  };

const functions = {
  /** Migrates the file, if it needs that. */
  open: writing(() => undefined),
  decide: writing(decide),
  confirmSheet: writing(confirmSheet),
  undo: writing(undo),
  saveSample: writing(saveSample),
  skipInSample: writing(skipInSample),
  adopt: writing(adopt),
  regroup: writing(regroup),
  applyBulk: writing((open, author: string, request: BulkRequest) => ({
    action: applyBulk(open, author, request).action
  })),
  describeSet: writing(describeSet),
  publish: writing((open, published: boolean) =>
    open.write(({ sql }) => writeSettings(sql, { published }))
  ),
  removeCatalogue: writing(removeCatalogue),
  saveProposals: writing(saveProposals),
  finishRun: writing(finishRun),
  // These only read, but for long. They go to a second thread of this kind.
  drawSample: (author: string, request: SampleRequest) => drawSample(workspace(), author, request),
  study: () => study(workspace()),
  previewBulk: (author: string, request: BulkRequest, language: Language) =>
    workspace().read((state) => previewBulk(viewOf(state, language), author, request)),
  backUp: (output: string) => copyDatabase(workspace().sql.database, output),
  verify: () => void openDatabase(path).close(),
  close() {
    clearInterval(checkpoints);
    opened?.close();
  }
};

export type Writer = typeof functions;

serveParent(functions);
