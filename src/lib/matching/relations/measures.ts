import type { Concept } from '../../core/concept.js';
import { likeness } from '../text/spelling.js';
import type { Case, End } from './case.js';
import { namesOf, type LabelParts } from './label-parts.js';
import {
  any,
  best,
  endsWith,
  equals,
  hasWordsOf,
  holds,
  overlap,
  sharedGrams,
  startsWith,
  type Names,
  type Phrasing
} from './phrasing.js';
import { TYPES, type Features } from './types.js';

type Add = (name: string, value: number | boolean) => void;

const ANCESTORS = 4;
const LINKS = ['broader', 'narrower', 'related'] as const;
const LINKED = Object.fromEntries(
  LINKS.map((link) => [
    link,
    { alike: `${link} alike`, more: `${link} more alike`, head: `${link} same head` }
  ])
);

const prefixedNames = new Map<string, Map<string, string>>();

/** Each name is joined once, as a new string for every pair would cost more than its measurement. */
function prefixed(prefix: string, add: Add): Add {
  const names = prefixedNames.get(prefix) ?? new Map<string, string>();
  prefixedNames.set(prefix, names);
  return (name, value) => {
    if (!value) return;
    if (!names.has(name)) names.set(name, `${prefix} ${name}`);
    add(names.get(name) ?? name, value);
  };
}

const covered = (one: Phrasing, by: Phrasing): number => sharedGrams(one, by) / one.grams.length;
const sameWords = (a: Phrasing, b: Phrasing): boolean => hasWordsOf(a, b) && hasWordsOf(b, a);

function allNames(concepts: Concept[]): Names {
  const names: Phrasing[] = [];
  for (const concept of concepts) names.push(...namesOf(concept));
  return names;
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / (values.length || 1);

/** Each name of the term with the class's in the same language, or else with its first. */
function counterparts({ label, caption }: Case): [Phrasing, Phrasing][] {
  const pairs = label.names.flatMap((one) => {
    const other = caption.names.find(({ language }) => language === one.language);
    return other ? [[one, other] as [Phrasing, Phrasing]] : [];
  });
  const [[one], [other]] = [label.names, caption.names];
  return pairs.length > 0 || !one || !other ? pairs : [[one, other]];
}

function compareNames(it: Case, alike: number, add: Add): void {
  const pairs = counterparts(it);
  const share = (test: (a: Phrasing, b: Phrasing) => boolean | number): number =>
    mean(pairs.map(([a, b]) => Number(test(a, b))));
  const same = share(equals);
  add('likeness', alike);
  add('less alike in another language', pairs.length > 1 && 2 * (alike - share(overlap)));
  add('same in some languages only', same > 0 && same < 1);
  add('nothing alike', alike < 0.1);
  if (same > 0) return;
  const spelling = share((a, b) => !a.han && Math.max(0, likeness(a.key, b.key) - 0.6) / 0.4);
  add('spelling', spelling);
  add(
    'same head',
    share((a, b) => a.head === b.head)
  );
  add(
    'same opening',
    share((a, b) => a.opening === b.opening)
  );
  add(
    'same last character',
    share((a, b) => a.han && a.key.at(-1) === b.key.at(-1))
  );
  add(
    'same ending',
    share((a, b) => !a.han && a.key.slice(-4) === b.key.slice(-4))
  );
  add(
    'same beginning',
    share((a, b) => !a.han && a.key.slice(0, 5) === b.key.slice(0, 5))
  );
  add(
    'as many words',
    share((a, b) => a.stems.length === b.stems.length)
  );
  add(
    'longer',
    share((a, b) => Math.log(a.key.length / b.key.length))
  );
  add(
    'more words',
    share((a, b) => Math.log((a.stems.length + 1) / (b.stems.length + 1)))
  );
}

/** What one end's names hold of the other's. */
function compareOneWay(own: LabelParts, far: LabelParts, add: Add): void {
  const { names, synonyms, listed } = own;
  const same = any(names, equals, far.names);
  add('covered', best(names, far.names, covered));
  add('lists', listed.length > 0);
  add('qualified', own.qualifiers.length > 0 && far.qualifiers.length === 0);
  add('in capitals', own.capitals && !same);
  add(
    'one word',
    names.some(({ stems, han }) => stems.length <= (han ? 2 : 1))
  );
  add('untranslated', names.length > 1 && equals(names[0], names[1]));
  add('length', Math.log(mean(names.map(({ key, han }) => key.length / (han ? 4 : 14))) || 1));
  add('entry terms', Math.log1p(synonyms.length) / 2);
  const differing = far.names.filter((one) => !any([one], equals, names));
  if (same) return add('entry term in another language', any(synonyms, equals, differing));
  add('has all words', any(names, hasWordsOf, far.names));
  add('opens with other', any(names, startsWith, far.names));
  if (synonyms.length === 0) return;
  add('entry term alike', best(synonyms, far.names));
  add('entry term extends other', any(synonyms, holds, far.names));
  add('entry term heads other', any(far.names, endsWith, synonyms));
  add('entry term has same words', any(synonyms, sameWords, far.names));
}

function compareHierarchies(it: Case, end: End, far: LabelParts, alike: number, add: Add): void {
  add('children', Math.log1p(it[end].narrower?.length ?? 0) / 2);
  add('has children', !!it[end].narrower);
  add('related terms', Math.log1p(it[end].related?.length ?? 0) / 2);
  for (const link of LINKS) {
    if (!it[end][link]) continue;
    const names = allNames(it.neighbours(end, link));
    const near = best(names, far.names);
    add(LINKED[link].alike, near);
    add(LINKED[link].more, near > alike + 0.05);
    add(LINKED[link].head, alike < 1 && any(names, (a, b) => a.head === b.head, far.names));
  }
}

function compareRivals(
  it: Case,
  end: End,
  own: LabelParts,
  far: LabelParts,
  alike: number,
  add: Add
): void {
  const { count, hasEqual, rivals } = it.others[end];
  add('rivals', Math.log1p(count) / 2);
  add('has rivals', count > 0);
  add('has an equal', hasEqual);
  const bearers = it.bearers(end === 'term' ? 'class' : 'term', own);
  add('has a namesake elsewhere', bearers.length > 0 && !any(own.names, equals, far.names));
  if (rivals.length === 0) return;
  const names = allNames(rivals.map(({ concept }) => concept));
  const fit = best(names, own.names);
  add('rival fits better', Math.max(0, fit - alike));
  add('rivals fit worse', fit < alike);
  add('rival is like other', best(names, far.names));
  const { iri } = it[end === 'term' ? 'class' : 'term'];
  add(
    'rival below other',
    rivals.some(({ concept }) => concept.broader?.includes(iri))
  );
  add(
    'rival above other',
    rivals.some(({ concept }) => concept.narrower?.includes(iri))
  );
  add('rival is namesake', fit === 1);
  add('rival extends it', any(names, holds, own.names));
  const addShare = prefixed('rivals', add);
  for (const type of TYPES)
    addShare(type, rivals.filter((one) => one.type === type).length / rivals.length);
}

/** A caption such as 理论 or 中国 takes its meaning from the classes above it. */
function compareWithPath(it: Case, add: Add): void {
  const { label, caption } = it;
  const names = [...label.names, ...label.synonyms];
  const captions = [...caption.names, ...caption.synonyms];
  let above: Concept | undefined = it.class;
  for (let depth = 0; depth < ANCESTORS; depth++) {
    above = above?.broader && it.concept('class', above.broader[0]);
    if (above) captions.push(...namesOf(above));
  }
  const inPath = (stem: string): boolean => captions.some(({ stems }) => stems.includes(stem));
  const share = Math.max(
    0,
    ...names.map(({ stems }) => mean(stems.map((stem) => Number(inPath(stem)))))
  );
  const pieces = caption.listed.length > 0 ? caption.listed : caption.names;
  const spelt = best([...pieces, ...caption.synonyms], names, covered);
  const kind = label.facets.length > 0 ? 'string' : 'term';
  const addOfKind = prefixed(kind, add);
  addOfKind('in path', share);
  addOfKind('wholly in path', share === 1);
  addOfKind('spells path', share * spelt);
  addOfKind('against a listing', caption.listed.length > 0 && spelt);
  if (kind === 'term') return;
  add('string', true);
  add('string facets', Math.log(label.facets.length));
  add(
    'string facet unexplained',
    label.facets.some(({ stems }) => !stems.some(inPath))
  );
  add('string ends in caption', best(label.facets.slice(-1), pieces));
}

/** The measurements that no reason speaks of. */
export function measuresOf(it: Case): Features {
  const features: Features = [];
  const add: Add = (name, value) => void (value && features.push([name, Number(value)]));
  const { label, caption } = it;
  const alike = best(label.names, caption.names);
  add('always', true);
  add('filing', it.isFiling);
  compareNames(it, alike, add);
  add('entry term shared', any(label.synonyms, equals, caption.synonyms));
  for (const [end, own, far] of [
    ['term', label, caption],
    ['class', caption, label]
  ] as const) {
    const addOfEnd = prefixed(end, add);
    compareOneWay(own, far, addOfEnd);
    compareHierarchies(it, end, far, alike, addOfEnd);
    compareRivals(it, end, own, far, alike, addOfEnd);
  }
  if (it.isFiling) compareWithPath(it, add);
  return features;
}

/** Marks a feature that holds a vocabulary's own words. Only a workspace learns those. */
export const WORD = '"';

/** The heads of both names, and the words that only one of them has. */
export function wordsOf(it: Case): Features {
  const words = new Set<string>();
  for (const [a, b] of counterparts(it)) {
    if (equals(a, b)) words.add(`${WORD}same in ${a.language}`);
    for (const [end, own, far] of [
      ['term', a, b],
      ['class', b, a]
    ] as const) {
      if (own.key === far.key) continue;
      words.add(`${WORD}${end} head ${own.head}`);
      words.add(`${WORD}${end} ending ${own.key.slice(own.han ? -1 : -3)}`);
      for (const stem of own.stems)
        if (!far.stems.includes(stem)) words.add(`${WORD}${end} ${stem}`);
    }
  }
  return Array.from(words, (word) => [word, 1]);
}
