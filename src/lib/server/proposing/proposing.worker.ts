import { parentPort, workerData } from 'node:worker_threads';
import { Matcher, type Model } from '../../matching/index.js';
import { Batches } from './batches.js';
import { alignmentOf, type Briefing } from './briefing.js';

// The indexes are built here while the first thread builds its own and trains the model.
const briefing = workerData as Briefing;
const alignment = alignmentOf(briefing);
const batches = new Batches(alignment, briefing.wanted);
const matcher = new Matcher(alignment);

parentPort?.once('message', (model: Model) => {
  matcher.useModel(model);
  for (let index; (index = Atomics.add(briefing.next, 0, 1)) < batches.count;) {
    parentPort?.postMessage(batches.work(matcher, index));
  }
});
