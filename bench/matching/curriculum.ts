import { Alignment } from '../../src/lib/core/alignment.js';
import { ancestors, pathTo, type Vocabulary } from '../../src/lib/core/vocabulary.js';
import { Indexes } from '../../src/lib/matching/indexes/index.js';
import { languagesOf } from '../../src/lib/matching/indexes/lexicon.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { exampleOf, type TrainingExample } from '../../src/lib/matching/ranking/examples.js';
import { Shortlister } from '../../src/lib/matching/shortlister.js';
import type { Entry } from '../../src/lib/matching/translation/dictionary.js';
import { acrossLanguages, fromDictionary } from './bilingual.js';
import { lifted, linked } from './linked.js';
import { knowing, settledSources } from './cases.js';
import { selfMade, type Recipe } from './self-made.js';

/** How many terms are known, and how many examples are drawn in that state. */
const STAGES = [
  [0, 4000],
  [30, 600],
  [100, 1000],
  [400, 1000],
  [1500, 1500],
  [5000, 2000],
  [Infinity, Infinity]
];

/** Examples for the asked terms, with only the `known` terms mapped. */
export function examplesFor(
  whole: Alignment,
  known: readonly string[],
  asked: readonly string[],
  entries?: () => readonly Entry[]
): TrainingExample[] {
  const indexes = new Indexes(knowing(whole, known), undefined, entries);
  const shortlister = new Shortlister(indexes);
  return indexes.terms
    .all(asked)
    .map((term) => exampleOf(shortlister, term, whole.pairsOf('source', term.concept.iri)));
}

/** Specialists often work through a schedule branch by branch: what they have done says little of the rest. */
function byBranch(alignment: Alignment, seed: number): TrainingExample[] {
  const iris = settledSources(alignment, seed);
  const topOf = (iri: string): string => {
    const [{ target }] = alignment.pairsOf('source', iri);
    return pathTo(alignment.target, target)[0]?.iri ?? target;
  };
  const worked = new Set(iris.slice(0, 1 + (seed % 3)).map(topOf));
  const known = iris.filter((iri) => worked.has(topOf(iri))).slice(0, 200 * 3 ** (seed % 4));
  return examplesFor(alignment, known, iris.slice(-500));
}

const only = (vocabulary: Vocabulary, iris: readonly string[]): Vocabulary => ({
  ...vocabulary,
  concepts: new Map(
    iris.flatMap((iri) => {
      const concept = vocabulary.concepts.get(iri);
      return concept ? [[iri, concept]] : [];
    })
  )
});

/** A small workspace cut from a case: a few terms, their classes, as many others, and what is above. */
function excerpt(alignment: Alignment, seed: number): TrainingExample[] {
  const { source, target } = alignment;
  const iris = settledSources(alignment, seed).slice(0, [8, 15, 30, 60, 150][seed % 5]);
  const pairs = iris.flatMap((iri) => alignment.pairsOf('source', iri));
  // Some terms lose their classes, so that nothing fits them.
  const classes = pairs.slice(pairs.length / 5).map((pair) => pair.target);
  classes.push(...shuffled(target.concepts.keys(), seeded(seed)).slice(0, iris.length));
  const above = seed % 3 ? classes.flatMap((iri) => ancestors(target, iri).map((c) => c.iri)) : [];
  const small = new Alignment(only(source, iris), only(target, [...classes, ...above]), pairs);
  return examplesFor(
    small,
    iris.filter((_, i) => i % 4 < seed % 4),
    iris
  );
}

/** A case at every stage of the work, from a cold start to all of its known mappings. */
export function staged(alignment: Alignment): TrainingExample[] {
  const spread = STAGES.flatMap(([known, asked], stage) => {
    const iris = settledSources(alignment, stage);
    if (known > iris.length && known !== Infinity) return [];
    return examplesFor(alignment, iris.slice(0, known), iris.slice(-asked));
  });
  const small = Array.from({ length: 60 }, (_, i) => excerpt(alignment, 100 + i)).flat();
  return spread.concat(
    small,
    [10, 11, 12, 13, 14, 15, 16, 17].flatMap((seed) => byBranch(alignment, seed))
  );
}

/** Thesaurus against thesaurus, made from each side that has a hierarchy and enough concepts. */
export function madeFrom({ source, target }: Alignment): TrainingExample[] {
  const random = seeded(7);
  return [source, target].flatMap((vocabulary) => {
    const concepts = [...vocabulary.concepts.values()];
    if (concepts.filter(({ broader }) => broader).length < 1000) return [];
    const spoken = [...new Set(concepts.flatMap(({ labels }) => labels.map((l) => l.language)))];
    const choices: Pick<Recipe, 'languages' | 'targetLanguages'>[] = [{}];
    for (const [i, language] of spoken.length > 1 ? spoken.entries() : []) {
      choices.push({ languages: [language] });
      choices.push({ languages: [language], targetLanguages: [spoken[i ? 0 : 1]] });
    }
    const recipes = choices.flatMap((choice, i) =>
      [100, 400, 1500, 3500].map((size, k): Recipe => {
        const kept = Math.min(0.6, size / concepts.length);
        return { ...choice, kept, terms: 3000, rich: (i + k) % 2 === 0 };
      })
    );
    return recipes.flatMap((recipe) => {
      const made = selfMade(vocabulary, recipe, random);
      const iris = settledSources(made, 1);
      const known = iris.slice(0, Math.floor(10 ** (1 + 2.3 * random())));
      return [
        ...examplesFor(made, [], iris.slice(-900)),
        ...examplesFor(made, known, iris.slice(-1200, -900))
      ];
    });
  });
}

/** Cold, and with a few and many terms known. */
function atThreeStages(alignment: Alignment, cold: number, entries?: () => readonly Entry[]) {
  const iris = settledSources(alignment, 1);
  return [
    ...examplesFor(alignment, [], iris.slice(-cold), entries),
    ...[0.03, 0.7].flatMap((share) =>
      examplesFor(alignment, iris.slice(0, share * iris.length), iris.slice(-cold / 5), entries)
    )
  ];
}

/** A Chinese thesaurus with synonyms and links, against a classification. */
export function withStructure(alignment: Alignment): TrainingExample[] {
  if (!languagesOf(alignment.source).has('zh')) return [];
  const random = seeded(5);
  const everyField = lifted(alignment.target, random);
  const withLinks = linked(everyField, random);
  return [
    ...atThreeStages(linked(alignment, random), 6000),
    ...examplesFor(withLinks, [], settledSources(withLinks, 1).slice(0, 3000)),
    ...examplesFor(everyField, [], settledSources(everyField, 2).slice(0, 1500))
  ];
}

/** Where the source has two languages, one against the other. */
export function betweenLanguages({ source }: Alignment): TrainingExample[] {
  const random = seeded(9);
  const spoken = [...languagesOf(source)];
  if (spoken.length < 2) return [];
  return [
    ...atThreeStages(acrossLanguages(source, spoken, 0.4, random), 1200),
    ...atThreeStages(acrossLanguages(source, spoken.toReversed(), 0.1, random), 1200)
  ];
}

export function dictionaryExamples(): TrainingExample[] {
  const random = seeded(11);
  return [150, 2000, 12_000].flatMap((size) =>
    [true, false].flatMap((chineseTerms) => {
      const { alignment, entries } = fromDictionary(chineseTerms, size, random);
      return atThreeStages(alignment, chineseTerms ? 1000 : 500, entries);
    })
  );
}

/** All that one case teaches. */
export const curriculum = (alignment: Alignment): TrainingExample[] =>
  [staged, madeFrom, withStructure, betweenLanguages].flatMap((make) => make(alignment));
