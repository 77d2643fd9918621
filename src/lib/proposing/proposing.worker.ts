import { Matcher, type Kept, type Model } from '../matching/index.js';
import type { RelationModel } from '../matching/relations/index.js';
import { serveParent } from '../threads.js';
import { BatchMaker, type Wanted } from './batches.js';
import { UnpackedAlignment, type PackedAlignment } from './packed-alignment.js';

let matcher: Matcher;
let maker: BatchMaker;

const functions = {
  /** The large arrays are those of the first thread, and are only read. */
  start(packed: PackedAlignment, kept: Kept, wanted: Wanted) {
    const alignment = new UnpackedAlignment(packed);
    matcher = new Matcher(alignment, undefined, wanted.catalogue, kept);
    maker = new BatchMaker(alignment, matcher, wanted);
  },
  study: (terms: number[]) => matcher.study(terms),
  learnRelations: () => matcher.learnRelations(),
  useModel(model: Model, relations: RelationModel) {
    matcher.useModel(model);
    matcher.relations.model = relations;
  },
  work: (sources: string[]) => maker.work(sources)
};

export type Helper = typeof functions;

serveParent(functions);
