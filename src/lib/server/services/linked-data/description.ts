import type { Concept } from '../../../core/concept.js';
import { refusal } from '../../../core/errors.js';
import type { Pair } from '../../../core/pair.js';
import type { Statement } from '../../../core/statement.js';
import { otherSide, pathTo, type Side } from '../../../core/vocabulary.js';
import { childrenOf, LINKS } from '../../queries/concepts.js';
import { identified } from '../identifiers.js';
import type { View } from '../../queries/cards.js';

export interface Wanted {
  /** An IRI, or an identifier of the Reconciliation API. */
  id: string;
  side?: Side;
}

/** One concept with everything that is mapped to it. */
export interface Description {
  side: Side;
  concept: Concept;
  scheme: { iri: string; title: string };
  path: string[];
  pairs: Pair[];
  /** Its mappings to a third vocabulary, or inside its own. */
  outside: Statement[];
  /** The names of all the concepts above. */
  names: Map<string, string>;
}

export function locate({ state }: View, { id, side }: Wanted) {
  // A short identifier comes from the Reconciliation API, which gives out the target's.
  for (const one of side ? [side] : (['target', 'source'] as const)) {
    const concept = identified(state, one, id);
    if (concept) return { side: one, concept };
  }
  throw refusal('There is no such concept.', '没有这个概念。', 'missing');
}

export function description(view: View, wanted: Wanted): Description {
  const { side, concept } = locate(view, wanted);
  const { alignment } = view.state;
  const [vocabulary, far] = [alignment[side], otherSide(side)];
  const pairs = alignment.mappingsOf(side, concept.iri);
  const path = pathTo(vocabulary, concept.iri).map(({ iri }) => iri);
  const named = (on: Side) => (iri: string) =>
    [iri, alignment.nameOf(iri, view.cards.language, on)] as const;
  const near = [concept.iri, ...path, ...LINKS.flatMap((link) => concept[link] ?? [])];
  return {
    side,
    concept: { ...concept, narrower: childrenOf(view.state, side, concept.iri) },
    scheme: concept.scheme
      ? { iri: concept.scheme, title: vocabulary.subSchemes[concept.scheme] ?? '' }
      : { iri: vocabulary.iri, title: vocabulary.title },
    path,
    pairs,
    outside: alignment.outside.filter(
      ({ subject, negated }) => subject === concept.iri && !negated
    ),
    names: new Map([...pairs.map((pair) => pair[far]).map(named(far)), ...near.map(named(side))])
  };
}
