import type { Alignment } from '../../core/alignment.js';
import { lessonsOf, type Lesson, type Reading } from './lessons.js';
import { WORD } from './measures.js';
import { fit, type Example, type Weights } from './regression.js';
import shipped from './shipped-weights.json' with { type: 'json' };

/** What a workspace has learnt about relations, as plain JSON. */
export interface RelationModel {
  weights: Weights;
  /** How many mappings it learnt from. */
  lessons: number;
  /** How many of those earn it confidence: in all, and by kind. */
  experience: { all: number; byKind: Record<string, number> };
}

export const SHIPPED_WEIGHTS: Weights = shipped;

export const untaught = (weights = SHIPPED_WEIGHTS): RelationModel => ({
  weights,
  lessons: 0,
  experience: { all: 0, byKind: {} }
});

/** How far a workspace's weights are expected to lie from the shipped ones. */
const SPREAD = { always: 1.5, word: 0.3, other: 0.6 };
const FEWEST_WITH_WORD = 3;

export function learnFrom(lessons: readonly Lesson[], start = SHIPPED_WEIGHTS): RelationModel {
  const { experience } = untaught();
  const examples = lessons.map((lesson): Example => {
    const { kind, features, words } = lesson.examined;
    if (lesson.telling) {
      experience.all++;
      experience.byKind[kind] = (experience.byKind[kind] ?? 0) + 1;
    }
    return { features: features.concat(words), type: lesson.type };
  });
  const weights = fit(examples, start, (name, count) => {
    if (name.startsWith(WORD)) return count < FEWEST_WITH_WORD ? 0 : SPREAD.word;
    return name === 'always' ? SPREAD.always : SPREAD.other;
  });
  return { weights, lessons: lessons.length, experience };
}

/** The shipped weights, fitted to what the alignment's people and files say. */
export const learnRelations = (alignment: Alignment, reading?: Reading): RelationModel =>
  learnFrom(lessonsOf(alignment, reading));
