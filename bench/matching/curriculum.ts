import type { Alignment } from '../../src/lib/core/alignment.js';
import { Catalogue } from '../../src/lib/matching/indexes/catalogue.js';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { UNCALIBRATED } from '../../src/lib/matching/ranking/confidence.js';
import { lessonOf, type Lesson } from '../../src/lib/matching/ranking/lessons.js';
import { MODEL_VERSION, TYPES, type Model } from '../../src/lib/matching/ranking/model.js';
import { randomWeights } from '../../src/lib/matching/ranking/network.js';
import { train } from '../../src/lib/matching/ranking/training.js';
import { Shortlist } from '../../src/lib/matching/shortlist.js';
import { FEATURES } from '../../src/lib/matching/signals/index.js';
import { knowing, settledSources } from './cases.js';
import { selfMade, type Recipe } from './self-made.js';

/** How many terms are known, and how many lessons are drawn in that state. */
const STAGES = [
  [0, 4000],
  [30, 600],
  [100, 1000],
  [400, 1000],
  [1500, 1500],
  [5000, 2000],
  [Infinity, Infinity]
];

/** Lessons for the asked terms, with only the `known` terms mapped. */
export function lessonsFor(
  whole: Alignment,
  known: readonly string[],
  asked: readonly string[]
): Lesson[] {
  const catalogue = new Catalogue(knowing(whole, known));
  const shortlist = new Shortlist(catalogue);
  return catalogue.terms
    .all(asked)
    .map((term) => lessonOf(shortlist, term, whole.pairsOf('source', term.concept.iri)));
}

/** A case at every stage of the work, from a cold start to all of its known mappings. */
function staged(alignment: Alignment): Lesson[] {
  return STAGES.flatMap(([known, asked], stage) => {
    const iris = settledSources(alignment, stage);
    if (known > iris.length && known !== Infinity) return [];
    return lessonsFor(alignment, iris.slice(0, known), iris.slice(-asked));
  });
}

/** Thesaurus against thesaurus, made from each side that has a hierarchy and enough concepts. */
function madeFrom({ source, target }: Alignment): Lesson[] {
  const random = seeded(7);
  return [source, target].flatMap((vocabulary) => {
    const concepts = [...vocabulary.concepts.values()];
    if (concepts.filter(({ broader }) => broader).length < 1000) return [];
    const spoken = [...new Set(concepts.flatMap(({ labels }) => labels.map((l) => l.language)))];
    const scale = Math.min(1, 6000 / concepts.length);
    const recipes = [undefined, ...(spoken.length > 1 ? spoken.map((l) => [l]) : [])].flatMap(
      (languages) =>
        [0.05, 0.3, 0.6].map((kept, i): Recipe => ({
          kept: kept * scale ** 0.5,
          terms: 3000,
          languages,
          rich: (i + (languages?.length ?? 0)) % 2 === 0
        }))
    );
    return recipes.flatMap((recipe) => {
      const made = selfMade(vocabulary, recipe, random);
      const iris = settledSources(made, 1);
      const known = iris.slice(0, Math.floor(10 ** (1 + 2.3 * random())));
      return [
        ...lessonsFor(made, [], iris.slice(-900)),
        ...lessonsFor(made, known, iris.slice(-1200, -900))
      ];
    });
  });
}

export const curriculum = (cases: readonly Alignment[]): Lesson[] =>
  shuffled(
    cases.flatMap((alignment) => [...staged(alignment), ...madeFrom(alignment)]),
    seeded(3)
  );

export function trainAfresh(lessons: readonly Lesson[]): Model {
  const random = seeded(1);
  const blank: Model = {
    version: MODEL_VERSION,
    examples: 0,
    ranker: randomWeights(FEATURES.length, 32, 1, random),
    calibration: UNCALIBRATED,
    typist: randomWeights(FEATURES.length, 16, TYPES.length, random)
  };
  return { ...train(blank, lessons, { passes: 4, rate: 0.005, anchor: 0.01 }), examples: 0 };
}
