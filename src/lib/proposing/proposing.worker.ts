import type { Alignment } from '../core/alignment.js';
import { Matcher, type Kept, type Model } from '../matching/index.js';
import { learnRelations, type RelationModel } from '../matching/relations/index.js';
import { serveParent } from '../threads.js';
import { BatchMaker, type Wanted } from './batches.js';
import { UnpackedAlignment, type PackedAlignment } from './packed-alignment.js';

/** Of more concepts than this, a helper keeps only those that its own batches read. */
const MANY_CONCEPTS = 50_000;

let packed: PackedAlignment;
let alignment: Alignment;
let catalogue: Wanted['catalogue'];
let maker: BatchMaker;
let matcher: Matcher;

// The large arrays are those of the first thread, and are only read.
const functions = {
  start(given: PackedAlignment, wanted: Wanted) {
    packed = given;
    alignment = new UnpackedAlignment(packed);
    catalogue = wanted.catalogue;
    maker = new BatchMaker(alignment, wanted);
  },
  /** Reads every concept. */
  learnRelations: () =>
    learnRelations(
      alignment.source.concepts.size > MANY_CONCEPTS ? new UnpackedAlignment(packed) : alignment
    ),
  useIndexes(kept: Kept) {
    matcher = new Matcher(alignment, undefined, catalogue, kept);
  },
  study: (terms: number[]) => matcher.study(terms),
  useModel(model: Model, relations: RelationModel) {
    matcher.useModel(model);
    matcher.relations.model = relations;
  },
  work: (sources: number[]) => maker.work(matcher, sources)
};

export type Helper = typeof functions;

serveParent(functions);
