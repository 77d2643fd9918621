import type { Alignment } from '../../core/alignment.js';
import type { Phrase } from '../../core/phrase.js';
import type { Outlier, Proposal } from '../../core/proposal.js';
import { RELATIONS } from '../../core/relations.js';
import type { Matcher } from '../../matching/index.js';

export interface Wanted {
  top: number;
  /** For every source concept, and not only the open ones. */
  all?: boolean;
  /** Whether to put the evidence in words, or for how many proposals of each concept. */
  explain?: boolean | number;
  outliers?: boolean;
}

/** The proposals for a run of source concepts, packed to cross threads and to wait in memory. */
export interface Batch {
  index: number;
  /** For each proposal: its source, target, relation and refinement, as places in their lists. */
  codes: Int32Array;
  confidences: Float64Array;
  refinements: Proposal['refinement'][];
  /** JSON: the evidence of each proposal. */
  evidence: string;
  outliers: Outlier[];
}

const CODES = 4;
const BATCH_SIZE = 250;

/** The source concepts that have work, cut into batches. Every thread cuts them alike. */
export class Batches {
  readonly count: number;
  private readonly sources: string[];
  private readonly targets: string[];
  private readonly targetPlaces: Map<string, number>;

  constructor(
    private readonly alignment: Alignment,
    private readonly wanted: Wanted
  ) {
    this.sources = [...alignment.source.concepts.keys()].filter(
      (iri) => wanted.outliers || this.isAsked(iri)
    );
    this.targets = [...alignment.target.concepts.keys()];
    this.targetPlaces = new Map(this.targets.map((iri, place) => [iri, place]));
    this.count = Math.ceil(this.sources.length / BATCH_SIZE);
  }

  work(matcher: Matcher, index: number): Batch {
    const { top, all, explain } = this.wanted;
    const codes: number[] = [];
    const confidences: number[] = [];
    const evidence: Phrase[][] = [];
    const refinements = new Map<Proposal['refinement'], number>();
    const outliers: Outlier[] = [];
    const end = Math.min(this.sources.length, (index + 1) * BATCH_SIZE);
    for (let place = index * BATCH_SIZE; place < end; place++) {
      const iri = this.sources[place];
      if (this.wanted.outliers) outliers.push(...matcher.outliersOf(iri));
      if (!this.isAsked(iri)) continue;
      for (const proposal of matcher.propose(iri, { top, explain, includeMapped: all })) {
        const { target, relation, refinement } = proposal;
        if (!refinements.has(refinement)) refinements.set(refinement, refinements.size);
        codes.push(
          place,
          this.targetPlaces.get(target) ?? 0,
          RELATIONS.indexOf(relation),
          refinements.get(refinement) ?? 0
        );
        confidences.push(proposal.confidence);
        evidence.push(proposal.evidence);
      }
    }
    return {
      index,
      codes: Int32Array.from(codes),
      confidences: Float64Array.from(confidences),
      refinements: [...refinements.keys()],
      evidence: JSON.stringify(evidence),
      outliers
    };
  }

  *unpack(batches: readonly Batch[]): Generator<Proposal> {
    for (const { codes, confidences, refinements, evidence } of batches) {
      const phrases = JSON.parse(evidence) as Phrase[][];
      for (let i = 0; i < confidences.length; i++) {
        const proposal: Proposal = {
          source: this.sources[codes[i * CODES]],
          target: this.targets[codes[i * CODES + 1]],
          relation: RELATIONS[codes[i * CODES + 2]],
          confidence: confidences[i],
          evidence: phrases[i]
        };
        const refinement = refinements[codes[i * CODES + 3]];
        if (refinement) proposal.refinement = refinement;
        yield proposal;
      }
    }
  }

  private isAsked(iri: string): boolean {
    return this.wanted.all || this.alignment.isOpen('source', iri);
  }
}
