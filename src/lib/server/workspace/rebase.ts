import { refusal } from '../../core/errors.js';
import { Graph } from '../../core/graph.js';
import { membershipOf } from '../../core/pairing.js';
import { phrase } from '../../core/phrase.js';
import { isLiteral, type Term } from '../../core/term.js';
import { otherSide, type Side } from '../../core/vocabulary.js';
import { compoundTriples } from '../../decisions/compound.js';
import type { Action } from '../../decisions/history.js';
import { vocabularyOf } from '../../formats/index.js';
import type { Snapshot } from '../tables/snapshot.js';
import { isPlaceholder } from './mapping-set.js';
import type { Workspace } from './workspace.js';

/** IRIs that a file came with are its publisher's, and only another edition changes them. */
export const canRebase = (state: Snapshot, side: Side): boolean =>
  isPlaceholder(state.alignment[side].iri) ||
  state.editionStore.baseOf(state.editions[side]) !== undefined;

/** Moves a side's IRIs under another base. Every concept keeps its identity, and so its decisions. */
export function rebase(
  workspace: Workspace,
  author: string,
  { side, base }: { side: Side; base: string }
): Action | undefined {
  if (!/^https?:\/\/[^\s<>"{}|\\^`#/][^\s<>"{}|\\^`#]*#?$/.test(base))
    throw refusal(
      `“${base}” is no base. Give an address such as https://library.example/vocab/cct`,
      `“${base}”不能作为基准。请给出形如 https://library.example/vocab/cct 的地址`
    );
  return workspace.act('upgrade', { author }, (draft, state) => {
    const { editionStore, editions, concepts } = state;
    const { vocabulary: old, ids } = editionStore.load(editions[side]);
    if (!canRebase(state, side))
      throw refusal(
        `${old.title} came with IRIs of its own. Only a new edition changes them.`,
        `${old.title} 自带 IRI，只有更换版本才能改变。`
      );
    const [from, scheme] = [old.iri, base].map((iri) => iri.replace(/[#/]$/, ''));
    const namespace = /[#/]$/.test(base) ? base : `${base}#`;
    const other = editionStore.load(editions[otherSide(side)]).vocabulary;
    if (membershipOf(other).namespaces.has(namespace))
      throw refusal(`${other.title} has that base already.`, `${other.title} 已经使用这个基准。`);
    const moved = (term: Term): Term => {
      if (isLiteral(term) || !term.startsWith(from) || (other.concepts.has(term) && !ids.has(term)))
        return term;
      if (term === from || term === old.iri) return scheme;
      return /[#/]/.test(term[from.length]) ? namespace + term.slice(from.length + 1) : term;
    };
    if ([...ids.keys()].every((iri) => moved(iri) === iri)) return undefined;

    const given = editionStore.graph(editions[side]);
    const identities = new Map(Array.from(ids, ([iri, id]) => [moved(iri), id]));
    // Compounds that were made here move too.
    for (const [id] of state.history.records('compound')) {
      const { side: at, iri, concept } = concepts.withId(Number(id));
      if (
        at !== side ||
        !concept ||
        ids.has(iri) ||
        !concept.parts?.every((part) => state.alignment.concept(side, part))
      )
        continue;
      for (const triple of compoundTriples(concept)) given.add(...triple);
      identities.set(moved(iri), Number(id));
    }
    const graph = Graph.of(
      Array.from(given, ([subject, predicate, object]) => [
        moved(subject),
        predicate,
        moved(object)
      ])
    );
    given.prefixes.forEach((iri, prefix) =>
      graph.prefixes.set(prefix, iri.length > from.length ? moved(`${iri} `).trimEnd() : iri)
    );
    const read = vocabularyOf(graph, old.title);
    const kept = [...read.concepts.values()].filter(({ iri }) => identities.has(iri));
    if (kept.length < ids.size)
      throw refusal(
        'Under that base, some concepts would share an IRI.',
        '使用这个基准会使一些概念的 IRI 相同。'
      );
    const vocabulary = {
      ...read,
      title: old.title,
      concepts: new Map(kept.map((concept) => [concept.iri, concept]))
    };
    draft.set(
      'edition',
      side,
      editionStore.add(side, { vocabulary, graph, base }, editions[side], identities).id
    );
    return {
      description: phrase(
        `Moved the IRIs of ${old.title} under ${namespace}`,
        `将 ${old.title} 的 IRI 改到 ${namespace} 之下`
      )
    };
  });
}
