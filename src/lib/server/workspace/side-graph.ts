import { Graph } from '../../core/graph.js';
import { CKOS, standardTerm } from '../../core/namespaces.js';
import { NotationIndex } from '../../core/notation.js';
import { isMapped, pairKey, endsWith, type Ends, type Pair } from '../../core/pair.js';
import { statementsOf } from '../../core/pairing.js';
import { relationIri, relationOf } from '../../core/relations.js';
import type { Statement } from '../../core/statement.js';
import { isBlank, isLiteral, literal, parseLiteral, type Term } from '../../core/term.js';
import { bySide, otherSide, type Side } from '../../core/vocabulary.js';
import { compoundTriples } from '../../decisions/compound.js';
import { pairIdIn } from '../../decisions/draft.js';
import { keyOf } from '../../decisions/records.js';
import { StatementPlacer } from '../../decisions/statement-files.js';
import { ANNOTATION_FIELDS } from '../../formats/mappings/rdf.js';
import { SLOT_NAMES } from '../../formats/mappings/rdf-slots.js';
import { graphOfMappings } from '../../formats/mappings/write-rdf.js';
import { classFor } from '../../formats/mappings/resolver.js';
import { conceptFor, isStandIn } from '../../formats/mappings/set.js';
import { numberProperty } from '../../formats/mappings/term-numbers.js';
import { relationMeant } from '../../formats/mappings/values.js';
import { splitClassNumbers } from '../../formats/tables/cells.js';
import type { Snapshot } from '../tables/snapshot.js';

const named = (term: Term): string => (isStandIn(term) ? conceptFor(term) : term);

/** `owl` is for sameAs and the like, which a mapping file would read as a mapping. */
type Meaning = 'mapping' | 'owl' | 'number' | 'other';

function meaningOf(predicate: Term, numbers: string): Meaning {
  if (relationMeant(predicate)) return relationOf(predicate) ? 'mapping' : 'owl';
  return standardTerm(predicate) === numbers ? 'number' : 'other';
}

type Described = Partial<Record<'subject' | 'predicate' | 'object' | 'modifier', Term>>;

/** The axioms and RDF statements that `isGone`, and the blank nodes that only they refer to. */
function goneNodes(graph: Graph, isGone: (node: Term, described: Described) => boolean): Set<Term> {
  const nodes = new Map<Term, Described>();
  const referrers = new Map<Term, Term[]>();
  graph.forEach((subject, predicate, object) => {
    const field = ANNOTATION_FIELDS.get(predicate);
    if (field) nodes.set(subject, { ...nodes.get(subject), [field]: object });
    if (isBlank(object) && !referrers.get(object)?.push(subject)) referrers.set(object, [subject]);
  });
  const gone = new Set(
    [...nodes].flatMap(([node, described]) => (isGone(node, described) ? node : []))
  );
  for (let size = 0; size < gone.size;) {
    size = gone.size;
    const ends = new Set([...gone].flatMap((node) => Object.values(nodes.get(node) ?? {})));
    for (const [node, from] of referrers)
      if (!ends.has(node) && from.every((one) => gone.has(one))) gone.add(node);
    // An axiom may be the subject of another.
    for (const [node, { subject = '' }] of nodes) if (gone.has(subject)) gone.add(node);
  }
  return gone;
}

const isRenumbered = (state: Snapshot, ends: Ends): boolean =>
  state.record('number', keyOf(pairIdIn(state, ends))) !== undefined;

/** Tells whether a class number may stay: read again, it must give no mapping that does not stand. */
function numberTest(
  state: Snapshot,
  side: Side,
  mapped: Set<string>
): (term: string, number: string) => boolean {
  const { editionStore } = state;
  let indexes: NotationIndex[] | undefined;
  return (term, number) => {
    indexes ??= editionStore
      .lineOf(state.editions[otherSide(side)])
      .reverse()
      .map((id) => new NotationIndex(editionStore.load(id).vocabulary));
    const [now, ...earlier] = indexes.map((index) => classFor(index, number));
    if (!now) return !earlier.some(Boolean);
    const ends = endsWith(side, term, now.iri);
    if (!mapped.has(pairKey(term, now.iri))) return false;
    // Nor may a number stay that someone has corrected.
    const kept = state.alignment.get(ends.source, ends.target)?.givenNumber;
    return !now.givenNumber || !isRenumbered(state, ends) || kept === now.givenNumber;
  };
}

function addPeoplesWork(state: Snapshot, side: Side, graph: Graph): void {
  const { concepts, editionStore, history } = state;
  const edition = editionStore.load(state.editions[side]);
  for (const [id, { parts }] of history.records('compound')) {
    const row = concepts.withId(Number(id));
    if (row.side !== side || !row.concept || edition.ids.has(row.iri)) continue;
    const whole = parts.every((part) => concepts.withId(part).concept);
    if (whole || state.pairs.countMapped(row) > 0)
      for (const triple of compoundTriples(row.concept)) graph.add(...triple);
  }
  const line = editionStore.lineOf(edition.id);
  for (const [, link] of history.records('succession')) {
    const { iri, concept } = concepts.withId(link.successor);
    if (concept && line.includes(link.edition) && iri !== link.old)
      graph.add(iri, `${CKOS}previousMatch`, link.old);
  }
}

/**
 * Every triple that a side came with, what people added, and its own direction of these pairs. No
 * triple, axiom or class number is left that says more of the mappings between the two sides.
 */
export function sideGraph(
  state: Snapshot,
  side: Side,
  pairs: Pair[],
  profile?: 'cnkos' | 'skos'
): { graph: Graph; numbersLeftOut: number } {
  const { concepts, editions, editionStore } = state;
  const own = pairs.flatMap((pair) =>
    statementsOf(pair).flatMap((one) => (one.subject === pair[side] ? { one, pair } : []))
  );
  const asserted = own
    .filter(({ one, pair }) => isMapped(pair) && !one.negated)
    .map(({ one }) => one);
  const statementKey = (
    { subject, relation, object }: Omit<Statement, 'negated'>,
    negated: unknown
  ) => `${subject}\n${relation}\n${object}\n${!!negated}`;
  const asStated = new Map(
    own
      .filter(({ pair }) => !pair.decided && !isRenumbered(state, pair))
      .map(({ one, pair }) => [statementKey(one, one.negated), pair])
  );
  const file = state.files.standing().findLast((one) => one.side === side);
  const find = new StatementPlacer(
    editionStore,
    editions,
    (...iri) => editionStore.named(...iri) ?? 0
  ).pairFinder({
    undone: file?.undone,
    editions: { ...(file?.editions ?? editions), [side]: editions[side] }
  });
  const keepsNumber = numberTest(
    state,
    side,
    new Set(asserted.map(({ subject, object }) => pairKey(subject, object)))
  );

  const loaded = editionStore.graph(editions[side]);
  /** For each axiom that stays: its pair, and the IRI that its object has now. */
  const staying = new Map<Term, { pair: Pair; object: string }>();
  const gone = goneNodes(
    loaded,
    (node, { subject = '', predicate = '', object = '', modifier }) => {
      const relation = relationOf(predicate);
      const id = relation && find(named(subject), named(object));
      if (!id) return false;
      const ends = bySide((one) => concepts.tryId(id[one])?.iri ?? '');
      const now =
        id.direction === 'forward'
          ? { subject: ends.source, object: ends.target }
          : { subject: ends.target, object: ends.source };
      const pair = asStated.get(statementKey({ ...now, relation }, modifier));
      if (pair) staying.set(node, { pair, object: isBlank(now.object) ? object : now.object });
      return !pair;
    }
  );
  const isUnsaid = (subject: Term, object: Term): boolean => {
    const id = find(named(subject), named(object));
    return !!id && ['reject', 'remove'].includes(state.record('decision', keyOf(id))?.type ?? '');
  };
  const graph = new Graph();
  loaded.prefixes.forEach((iri, prefix) => graph.prefixes.set(prefix, iri));
  const meanings = new Map<Term, Meaning>();
  const [terms, classes] = [side, otherSide(side)].map(
    (one) => editionStore.load(editions[one]).vocabulary
  );
  const numbersBy = numberProperty(terms, classes);
  let numbersLeftOut = 0;
  /** The class numbers that stay, each with its term. Plain SKOS makes notes of them. */
  const literals = new Set<string>();
  loaded.forEach((subject, predicate, object) => {
    if (gone.has(subject) || gone.has(object)) return;
    const axiom = staying.get(subject);
    const field = axiom && ANNOTATION_FIELDS.get(predicate);
    const isReviewed = axiom?.pair.statements?.some((one) => one.reviewer);
    if (axiom && !isReviewed && SLOT_NAMES.get(predicate)?.startsWith('review')) return;
    if (field === 'object' && axiom) return graph.add(subject, predicate, axiom.object);
    const meaning = meanings.get(predicate) ?? meaningOf(predicate, numbersBy);
    meanings.set(predicate, meaning);
    if (meaning === 'mapping' && !isLiteral(object) && find(named(subject), named(object))) return;
    if (meaning === 'owl' && !isLiteral(object) && isUnsaid(subject, object)) return;
    if (meaning !== 'number' || !isLiteral(object)) return graph.add(subject, predicate, object);
    const { text, language, datatype } = parseLiteral(object);
    const numbers = splitClassNumbers(text);
    const kept = numbers.filter((number) => keepsNumber(subject, number));
    if (profile !== 'skos') for (const number of kept) literals.add(`${subject}\n${number}`);
    numbersLeftOut += numbers.length - kept.length;
    if (kept.length === numbers.length) graph.add(subject, predicate, object);
    else
      for (const number of kept) graph.add(subject, predicate, literal(number, language, datatype));
  });
  addPeoplesWork(state, side, graph);
  const lines = new Set(
    asserted.map(({ subject, relation, object }) =>
      [subject, relationIri(relation), object].join('\n')
    )
  );
  for (const line of [...lines].sort()) {
    const [subject, predicate, object] = line.split('\n');
    graph.add(subject, predicate, object);
  }

  // A triple cannot say that it awaits review, or hold a built number. An axiom beside it can.
  const described = new Set([...staying.values()].map(({ pair }) => pair));
  const index = new NotationIndex(classes);
  const needsAxiom = ({ subject, object }: Statement, pair: Pair): boolean => {
    const number = pair.givenNumber;
    if (!number || described.has(pair)) return false;
    return !literals.has(`${subject}\n${number}`) || classFor(index, number)?.iri !== object;
  };
  const marked = own
    .filter(({ one, pair }) => isMapped(pair) && !one.negated)
    .filter(({ one, pair }) => one.queued ?? needsAxiom(one, pair))
    .map(({ one: { subject, relation, object, queued }, pair: { givenNumber } }) => ({
      subject,
      relation,
      object,
      queued,
      givenNumber
    }));
  const { source, target } = state.alignment;
  for (const triple of marked.length
    ? graphOfMappings({ statements: marked, source, target })
    : []) {
    if (isBlank(triple[0])) graph.add(...triple);
  }
  return { graph, numbersLeftOut };
}
