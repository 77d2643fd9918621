import { page } from '$app/state';
import { bySide, type Side } from '$lib/core/vocabulary.js';
import { isTermsToClasses } from '$lib/report/listing/columns.js';
import { clip } from './charts/clip.js';
import { SIDE_NAMES } from './names.js';
import { say, t } from './words.js';

type Texts = [en: string, zh: string];

/** What to call a vocabulary inside a sentence: its title, if that tells it from the other. */
function titles(): Record<Side, string> {
  const short = bySide((side) => clip(page.data.summary[side].title, 18, 1));
  return short.source === short.target ? bySide((side) => say(SIDE_NAMES[side])) : short;
}

/** The first wording is for a thesaurus against a classification, the second for any other pair. */
export const worded = (
  termsAndClasses: Texts,
  otherwise: Texts | ((names: Record<Side, string>) => Texts)
): string =>
  t(
    ...(isTermsToClasses(page.data.summary)
      ? termsAndClasses
      : Array.isArray(otherwise)
        ? otherwise
        : otherwise(titles()))
  );

export const sideName = (side: Side): string =>
  worded(side === 'source' ? ['Term', '主题词'] : ['Class', '类目'], (names) => [
    names[side],
    names[side]
  ]);

export const mainLabel = (): string =>
  worded(['Main class', '主要类号'], ['Main mapping', '主要映射']);

export const byTargetLabel = (): string =>
  worded(['By class', '按类目'], ({ target }) => [`By ${target}`, `按 ${target}`]);
