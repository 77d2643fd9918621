import { Alignment } from '../../src/lib/core/alignment.js';
import { ancestors, pathTo, type Vocabulary } from '../../src/lib/core/vocabulary.js';
import { Indexes } from '../../src/lib/matching/indexes/index.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { UNCALIBRATED } from '../../src/lib/matching/ranking/confidence.js';
import { exampleOf, type TrainingExample } from '../../src/lib/matching/ranking/examples.js';
import { MODEL_VERSION, type Model } from '../../src/lib/matching/ranking/model.js';
import { randomWeights } from '../../src/lib/matching/ranking/network.js';
import { train } from '../../src/lib/matching/ranking/training.js';
import { Shortlister } from '../../src/lib/matching/shortlister.js';
import { FEATURES } from '../../src/lib/matching/signals/index.js';
import { drain } from '../../src/lib/matching/steps.js';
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
  asked: readonly string[]
): TrainingExample[] {
  const indexes = new Indexes(knowing(whole, known));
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
function staged(alignment: Alignment): TrainingExample[] {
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
function madeFrom({ source, target }: Alignment): TrainingExample[] {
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

export const curriculum = (cases: readonly Alignment[]): TrainingExample[] =>
  shuffled(
    cases.flatMap((alignment) => [...staged(alignment), ...madeFrom(alignment)]),
    seeded(3)
  );

export function trainAfresh(examples: readonly TrainingExample[], passes: number): Model {
  const random = seeded(1);
  const blank: Model = {
    version: MODEL_VERSION,
    examples: 0,
    ranker: randomWeights(FEATURES.length, 32, 1, random),
    calibrations: { classification: UNCALIBRATED, thesaurus: UNCALIBRATED }
  };
  const schedule = { passes, rate: 0.004, anchor: 0.05, trust: 1 };
  return { ...drain(train(blank, examples, schedule)), examples: 0 };
}
