import type { Alignment } from '../core/alignment.js';
import type { CatalogueCounts } from '../core/catalogue.js';
import type { Language } from '../core/phrase.js';
import { RELATIONS } from '../core/relations.js';
import type { Slots, Statement } from '../core/statement.js';
import { byCodeUnit } from '../formats/output/written.js';
import type { Matcher } from '../matching/index.js';
import { commentOn } from './comment.js';

export interface Wanted {
  top: number;
  /** For every source concept, and not only the open ones. */
  all?: boolean;
  /** Whether to put the evidence in words, or for how many proposals of each concept. */
  explain?: boolean | number;
  /** Of those words; English unless given. */
  language?: Language;
  /** Further evidence. */
  catalogue?: CatalogueCounts;
}

/** The proposals for some source concepts, packed to cross threads and to wait in memory. */
export interface Batch {
  /** The places of the concepts in the source. */
  sources: number[];
  /** For each of them, where its proposals begin; then where the last one's end. */
  starts: Int32Array;
  /** For each proposal: its target and relation, as places in their lists. */
  codes: Int32Array;
  confidences: Float64Array;
  comments: (string | undefined)[];
}

const CODES = 2;

/** The places of the source concepts that have work, by label: like terms read the same memory. */
export function sourcesToDo(alignment: Alignment, wanted: Wanted): number[] {
  const concepts = [...alignment.source.concepts.values()];
  const labels = concepts.map((concept) => concept.labels[0]?.text ?? '');
  return [...concepts.keys()]
    .filter((place) => wanted.all || alignment.isOpen('source', concepts[place].iri))
    .sort((a, b) => byCodeUnit(labels[a], labels[b]));
}

/** Does the work of batches, in any thread. */
export class BatchMaker {
  private readonly sources: string[];
  private readonly targetPlaces = new Map<string, number>();

  constructor(
    alignment: Alignment,
    private readonly wanted: Wanted
  ) {
    this.sources = [...alignment.source.concepts.keys()];
    for (const iri of alignment.target.concepts.keys())
      this.targetPlaces.set(iri, this.targetPlaces.size);
  }

  work(matcher: Matcher, sources: number[]): Batch {
    const { top, all, explain, language = 'en' } = this.wanted;
    const starts = [0];
    const codes: number[] = [];
    const confidences: number[] = [];
    const comments: Batch['comments'] = [];
    for (const place of sources) {
      const proposals = matcher.propose(this.sources[place], { top, explain, includeMapped: all });
      for (const proposal of proposals) {
        codes.push(
          this.targetPlaces.get(proposal.target) ?? 0,
          RELATIONS.indexOf(proposal.relation)
        );
        confidences.push(proposal.confidence);
        comments.push(commentOn(proposal, language));
      }
      starts.push(confidences.length);
    }
    return {
      sources,
      starts: Int32Array.from(starts),
      codes: Int32Array.from(codes),
      confidences: Float64Array.from(confidences),
      comments
    };
  }
}

/** The proposals of all the batches, by the IRI of their source concept, as files list them. */
export function statementsIn(
  batches: readonly Batch[],
  alignment: Alignment,
  slots?: Slots
): Statement[] {
  const sources = [...alignment.source.concepts.keys()];
  const targets = [...alignment.target.concepts.keys()];
  // In the order of the source first, which is mostly sorted already.
  const turns = new Array<{ subject: string; batch: Batch; turn: number }>(sources.length);
  for (const batch of batches)
    batch.sources.forEach(
      (place, turn) => (turns[place] = { subject: sources[place], batch, turn })
    );
  const sorted = turns.filter(Boolean).sort((a, b) => byCodeUnit(a.subject, b.subject));
  const statements: Statement[] = [];
  for (const { subject, batch, turn } of sorted) {
    const { starts, codes, confidences, comments } = batch;
    for (let i = starts[turn]; i < starts[turn + 1]; i++) {
      statements.push({
        subject,
        relation: RELATIONS[codes[i * CODES + 1]],
        object: targets[codes[i * CODES]],
        justification: 'CompositeMatching',
        confidence: confidences[i],
        slots,
        comment: comments[i]
      });
    }
  }
  return statements;
}
