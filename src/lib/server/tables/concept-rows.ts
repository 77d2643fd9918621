import { prefLabel, type Concept } from '../../core/concept.js';
import { namespaceOf } from '../../core/namespaces.js';
import { scheduleKey } from '../../core/notation.js';
import type { Outdated } from '../../core/pair.js';
import { isBlank } from '../../core/term.js';
import { hostOf, roots, type Side, type Vocabulary } from '../../core/vocabulary.js';
import { compoundConcept } from '../../decisions/compound.js';
import type { Compound } from '../../decisions/records.js';
import { vocabularyOf } from '../../formats/skos/vocabulary.js';
import { Comparison } from '../../reconcile/index.js';
import { lateRank, TOP, type ConceptRow } from './concepts.js';
import type { AboutSide } from './schema.js';

import type { Snapshot } from './snapshot.js';

const { compare } = new Intl.Collator('zh', { numeric: true });

/** Classes in schedule order, main table first; terms by pinyin and alphabet. */
function inOrder({ concepts }: Vocabulary): Concept[] {
  const keyed = Array.from(concepts.values(), (concept) => ({
    concept,
    number: `${concept.scheme ?? ''}\n${concept.notation ? scheduleKey(concept.notation) : '\uffff'}`,
    label: prefLabel(concept)
  }));
  keyed.sort((a, b) =>
    a.number === b.number ? compare(a.label, b.label) : a.number < b.number ? -1 : 1
  );
  return keyed.map(({ concept }) => concept);
}

export function aboutSide({ concepts, ...about }: Vocabulary): AboutSide {
  const counts = new Map<string, number>();
  let numbered = 0;
  for (const { iri, notation } of concepts.values()) {
    if (notation) numbered++;
    if (!isBlank(iri)) counts.set(namespaceOf(iri), (counts.get(namespaceOf(iri)) ?? 0) + 1);
  }
  const namespace = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? about.iri;
  return { ...about, size: concepts.size, namespace, numbered: numbered > concepts.size / 2 };
}

export function compoundRow(
  id: number,
  iri: string,
  compound: Compound,
  rowOf: (id: number) => ConceptRow
): ConceptRow {
  const concept = compoundConcept({ ...compound, iri }, compound.parts.map(rowOf));
  return { id, side: compound.side, iri, rank: lateRank(id), concept };
}

/** An edition that was stored without ckos:combineFrom and ckos:facetIdentity has them in its triples. */
function withAuxiliaryRules({ editionStore }: Snapshot, edition: number): Vocabulary {
  const { vocabulary } = editionStore.load(edition);
  if (vocabulary.facets || Object.keys(vocabulary.subSchemes).length === 0) return vocabulary;
  const { facets, concepts: read } = vocabularyOf(editionStore.graph(edition), vocabulary.title);
  const concepts = new Map<string, Concept>();
  for (const concept of vocabulary.concepts.values()) {
    const combineFrom = read.get(concept.iri)?.combineFrom;
    concepts.set(concept.iri, combineFrom ? { ...concept, combineFrom } : concept);
  }
  return { ...vocabulary, facets, concepts };
}

/** Writes a row for every identity of a side, and gives the side as it stands, with made compounds. */
export function writeConcepts(state: Snapshot, side: Side): Vocabulary {
  const { editionStore, concepts } = state;
  const { id: inUse, ids } = editionStore.load(state.editions[side]);
  const vocabulary = withAuxiliaryRules(state, inUse);
  const rows = new Map<number, ConceptRow>();
  for (const [rank, concept] of inOrder(vocabulary).entries()) {
    const id = ids.get(concept.iri) ?? 0;
    rows.set(id, { id, side, iri: concept.iri, rank, concept });
  }
  // What the edition lacks keeps its last IRI, marked as old if another concept has that now.
  const taken = new Set<string>();
  const addAbsent = (id: number, iri: string, former?: Concept): void => {
    if (rows.has(id)) return;
    if (ids.has(iri) || taken.has(iri)) return addAbsent(id, `${iri}-old`, former);
    taken.add(iri);
    rows.set(id, { id, side, iri, rank: lateRank(id), former });
  };
  const line = editionStore.lineOf(inUse).reverse();

  const addEdition = (edition: number): void => {
    const earlier = editionStore.load(edition);
    for (const [iri, id] of earlier.ids) {
      const former = !rows.has(id) && earlier.vocabulary.concepts.get(iri);
      if (!former) continue;
      addAbsent(id, iri, former);
      // Its pairs stay in the queue of whoever works on that subtree.
      for (const parent of former.broader ?? [])
        state.sql.run(
          'INSERT OR IGNORE INTO former_child VALUES (?, ?)',
          earlier.ids.get(parent),
          id
        );
    }
  };
  line.slice(1).forEach(addEdition);
  for (const { id, iri } of editionStore.namedIris(side)) addAbsent(id, iri);
  editionStore.undone(side, inUse).forEach(addEdition);

  const tops = new Set(roots(vocabulary));
  const all = new Map(
    Array.from(vocabulary.concepts.values(), (concept) => [concept.iri, concept])
  );
  const made = state.history.records('compound').sort(([a], [b]) => Number(a) - Number(b));
  for (const [key, compound] of made) {
    const absent = rows.get(Number(key));
    if (!absent || absent.concept) continue;
    const row = compoundRow(absent.id, absent.iri, compound, (id) => rows.get(id) ?? absent);
    rows.set(row.id, row);
    if (row.concept) all.set(row.iri, row.concept);
    if (row.concept) tops.add(row.concept);
  }
  const byId = [...rows.values()].sort((a, b) => a.id - b.id);
  for (const row of byId) {
    const host = row.concept && hostOf(row.concept, (iri) => all.get(iri));
    if (host) {
      concepts.write(row, [ids.get(host.iri) ?? TOP[side]]);
      continue;
    }
    const parents = row.concept?.broader?.flatMap((iri) => ids.get(iri) ?? []) ?? [];
    concepts.write(row, row.concept && tops.has(row.concept) ? [...parents, TOP[side]] : parents);
  }

  return { ...vocabulary, concepts: all };
}

/** What needs review, by identity, between an earlier edition and another. */
export function changesBetween(
  { editionStore }: Snapshot,
  side: Side,
  since: number,
  to: number
): { comparison: Comparison; changes: Map<number, Outdated> } {
  const [old, now] = [editionStore.load(since), editionStore.load(to)];
  const iris = new Map(Array.from(now.ids, ([iri, id]) => [id, iri]));
  const comparison = new Comparison(old.vocabulary, now.vocabulary, (iri) =>
    iris.get(old.ids.get(iri) ?? 0)
  );
  const changes = new Map<number, Outdated>();
  for (const concept of old.vocabulary.concepts.values()) {
    const review = comparison.review(concept);
    if (review) changes.set(old.ids.get(concept.iri) ?? 0, { side, ...review, since });
  }
  return { comparison, changes };
}
