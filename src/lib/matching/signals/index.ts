import { classType } from './class-type.js';
import { context } from './context.js';
import { definitions } from './definitions.js';
import { fields } from './fields.js';
import { habits } from './habits.js';
import { labels } from './labels.js';
import { mappedWords } from './mapped-words.js';
import { namedThings } from './named-things.js';
import { neighbours } from './neighbours.js';
import { notes } from './notes.js';
import { pinyin } from './pinyin.js';
import { rejections } from './rejections.js';
import type { Signal } from './signal.js';
import { similarTerms } from './similar-terms.js';
import { termStrings } from './term-strings.js';
import { translations } from './translations.js';
import { words } from './words.js';

/** In the order in which they nominate and give evidence. Class type needs all other nominees. */
export const SIGNALS: readonly Signal[] = [
  notes,
  translations,
  labels,
  words,
  pinyin,
  similarTerms,
  termStrings,
  fields,
  context,
  neighbours,
  namedThings,
  definitions,
  mappedWords,
  habits,
  rejections,
  classType
];

const measured = SIGNALS.flatMap(({ name, features }) => features.map((f) => `${name}.${f}`));

/** The columns that get a second one, holding the best value on the shortlist less their own. */
export const COMPARED = measured.flatMap((name, column) => (name.endsWith('*') ? [column] : []));

export const FEATURES: readonly string[] = [
  ...measured.map((name) => name.replace('*', '')),
  ...COMPARED.map((column) => measured[column].replace('*', '.behind'))
];
