import { workerData } from 'node:worker_threads';
import { Matcher, type Model } from '../matching/index.js';
import type { RelationModel } from '../matching/relations/index.js';
import { serveParent } from '../threads.js';
import { Batches } from './batches.js';
import { alignmentOf, type Handover } from './handover.js';

// The indexes are built here while the first thread builds its own and trains the model.
const handover = workerData as Handover;
const alignment = alignmentOf(handover);
const batches = new Batches(alignment, handover.wanted);
const matcher = new Matcher(alignment, undefined, handover.wanted.catalogue);

const functions = {
  start: () => undefined,
  useModel(model: Model, relations: RelationModel) {
    matcher.useModel(model);
    matcher.relations.model = relations;
  },
  work: (index: number) => batches.work(matcher, index)
};

export type Helper = typeof functions;

serveParent(functions);
