import { range } from 'd3-array';
import type { Alignment } from '../core/alignment.js';
import type { CatalogueCounts } from '../core/catalogue.js';
import type { Phrase } from '../core/phrase.js';
import type { Outlier, Proposal } from '../core/proposal.js';
import { RELATIONS } from '../core/relations.js';
import { byCodeUnit } from '../formats/output/written.js';
import type { Matcher } from '../matching/index.js';

export interface Wanted {
  top: number;
  /** For every source concept, and not only the open ones. */
  all?: boolean;
  /** Whether to put the evidence in words, or for how many proposals of each concept. */
  explain?: boolean | number;
  outliers?: boolean;
  /** Further evidence. */
  catalogue?: CatalogueCounts;
}

/** The proposals for a run of source concepts, packed to cross threads and to wait in memory. */
export interface Batch {
  /** For each source concept, where its proposals begin; then where the last one's end. */
  starts: Int32Array;
  /** For each proposal: its target, relation and refinement, as places in their lists. */
  codes: Int32Array;
  confidences: Float64Array;
  refinements: Proposal['refinement'][];
  /** For each source concept, the evidence of its proposals as JSON. */
  evidence: string[];
  outliers: Outlier[];
}

const CODES = 3;
const BATCH_SIZE = 250;

export const inBatches = <Item>(items: readonly Item[]): Item[][] =>
  range(0, items.length, BATCH_SIZE).map((from) => items.slice(from, from + BATCH_SIZE));

const isAsked = (alignment: Alignment, { all }: Wanted, iri: string): boolean =>
  all || alignment.isOpen('source', iri);

/** Does the work of batches, in any thread. */
export class BatchMaker {
  private readonly targetPlaces = new Map<string, number>();

  constructor(
    private readonly alignment: Alignment,
    private readonly matcher: Matcher,
    private readonly wanted: Wanted
  ) {
    for (const iri of alignment.target.concepts.keys())
      this.targetPlaces.set(iri, this.targetPlaces.size);
  }

  work(sources: readonly string[]): Batch {
    const { alignment, matcher, wanted } = this;
    const { top, all, explain } = wanted;
    const starts = [0];
    const codes: number[] = [];
    const confidences: number[] = [];
    const evidence: string[] = [];
    const refinements = new Map<Proposal['refinement'], number>();
    const outliers: Outlier[] = [];
    for (const iri of sources) {
      if (wanted.outliers) outliers.push(...matcher.outliersOf(iri));
      const proposals = isAsked(alignment, wanted, iri)
        ? matcher.propose(iri, { top, explain, includeMapped: all })
        : [];
      for (const { target, relation, refinement, confidence } of proposals) {
        if (!refinements.has(refinement)) refinements.set(refinement, refinements.size);
        codes.push(
          this.targetPlaces.get(target) ?? 0,
          RELATIONS.indexOf(relation),
          refinements.get(refinement) ?? 0
        );
        confidences.push(confidence);
      }
      starts.push(confidences.length);
      evidence.push(JSON.stringify(proposals.map((proposal) => proposal.evidence)));
    }
    return {
      starts: Int32Array.from(starts),
      codes: Int32Array.from(codes),
      confidences: Float64Array.from(confidences),
      refinements: [...refinements.keys()],
      evidence,
      outliers
    };
  }
}

/** The source concepts that have work, cut into batches. */
export class Batches {
  readonly lists: string[][];
  private readonly sources: string[];
  /** Places among the sources, by label: like terms read the same memory, which is then at hand. */
  private readonly order: number[];
  private readonly targets: string[];

  constructor(alignment: Alignment, wanted: Wanted) {
    this.sources = [...alignment.source.concepts.keys()].filter(
      (iri) => wanted.outliers || isAsked(alignment, wanted, iri)
    );
    const labels = this.sources.map(
      (iri) => alignment.concept('source', iri)?.labels[0]?.text ?? ''
    );
    this.order = [...labels.keys()].sort((a, b) => byCodeUnit(labels[a], labels[b]));
    this.targets = [...alignment.target.concepts.keys()];
    this.lists = inBatches(this.order.map((place) => this.sources[place]));
  }

  /** The proposals of all the batches, in the order of the source again. */
  *unpack(batches: readonly Batch[]): Generator<Proposal> {
    const turns = new Int32Array(this.order.length);
    this.order.forEach((place, turn) => (turns[place] = turn));
    for (const [place, source] of this.sources.entries()) {
      const { starts, codes, confidences, refinements, evidence } =
        batches[Math.floor(turns[place] / BATCH_SIZE)];
      const turn = turns[place] % BATCH_SIZE;
      const phrases = JSON.parse(evidence[turn]) as Phrase[][];
      for (let i = starts[turn]; i < starts[turn + 1]; i++) {
        const proposal: Proposal = {
          source,
          target: this.targets[codes[i * CODES]],
          relation: RELATIONS[codes[i * CODES + 1]],
          confidence: confidences[i],
          evidence: phrases[i - starts[turn]]
        };
        const refinement = refinements[codes[i * CODES + 2]];
        if (refinement) proposal.refinement = refinement;
        yield proposal;
      }
    }
  }
}
