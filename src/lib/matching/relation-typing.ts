import type { Alignment } from '../core/alignment.js';
import type { Phrase } from '../core/phrase.js';
import type { Proposal } from '../core/proposal.js';
import type { Opinion } from './relations/judge.js';

export type Typing = Pick<Proposal, 'relation' | 'refinement'>;

const INDIRECT = ['broadMatch', 'narrowMatch', 'relatedMatch'] as const;

/** Under CNKOS a finer relation is proposed outright only from this share on. */
const CLEARLY = 0.85;

// Shared, as a run holds a million proposals and a few dozen reasons.
const refinements = new Map<Phrase, Typing['refinement']>();

/** The model's opinion as CNKOS 11.1.2 has it put. `secondary` is a class far from the term's main one. */
export function typeRelation(
  { source, target }: Alignment,
  opinion: Opinion,
  secondary: boolean
): Typing {
  if (opinion.share('closeMatch') >= 0.5) return { relation: 'closeMatch' };
  const relation = opinion.likeliest(INDIRECT);
  if (!source.cnkos && !target.cnkos) return { relation };
  if (secondary) return { relation: 'relatedMatch' };
  if (opinion.share(relation) >= CLEARLY) return { relation };
  const reason = opinion.reasonFor(relation);
  if (refinements.get(reason)?.relation !== relation) refinements.set(reason, { relation, reason });
  return { relation: 'nonCloseMatch', refinement: refinements.get(reason) };
}
