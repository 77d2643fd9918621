import { likeness } from '../text/spelling.js';
import type { Case, Counterparts } from './case.js';
import type { FeatureSink } from './features.js';
import type { LabelParts } from './label-parts.js';
import {
  any,
  anyEqual,
  mostCovered,
  mostOverlap,
  endsWith,
  equals,
  hasWordsOf,
  holds,
  overlap,
  sameHead,
  sameWords,
  startsWith,
  type Names,
  type Phrasing
} from './phrasing.js';
import type { Group, LinkedConcept, Mapped } from './surroundings.js';
import { TYPES } from './types.js';

type Comparison = (ofTerm: Phrasing, ofClass: Phrasing) => boolean | number;

const ANCESTORS = 4;

/** For names that are not the same. */
const COMPARISONS = Object.entries<Comparison>({
  spelling: (a, b) => !a.han && Math.max(0, likeness(a.key, b.key) - 0.6) / 0.4,
  'same head': sameHead,
  'same opening': (a, b) => a.key.charCodeAt(0) === b.key.charCodeAt(0) && a.opening === b.opening,
  'same last character': (a, b) =>
    a.han && a.key.charCodeAt(a.key.length - 1) === b.key.charCodeAt(b.key.length - 1),
  'same ending': (a, b) => !a.han && a.key.slice(-4) === b.key.slice(-4),
  'same beginning': (a, b) => !a.han && a.key.slice(0, 5) === b.key.slice(0, 5),
  'as many words': (a, b) => a.stemCount === b.stemCount,
  longer: (a, b) => Math.log(a.key.length / b.key.length),
  'more words': (a, b) => Math.log((a.stemCount + 1) / (b.stemCount + 1))
}).map(([name, compare]) => ({ name, compare }));

function meanOf(pairs: Counterparts, compare: Comparison): number {
  let sum = 0;
  for (const pair of pairs) sum += +compare(pair[0], pair[1]);
  return sum / (pairs.length || 1);
}

function compareNames({ counterparts: pairs }: Case, alike: number, sink: FeatureSink): void {
  const same = meanOf(pairs, equals);
  sink.add('likeness', alike);
  if (pairs.length > 1)
    sink.add('less alike in another language', 2 * (alike - meanOf(pairs, overlap)));
  sink.add('same in some languages only', same > 0 && same < 1);
  sink.add('nothing alike', alike < 0.1);
  if (same > 0) return;
  for (const { name, compare } of COMPARISONS) sink.add(name, meanOf(pairs, compare));
}

/** What one end's names hold of the other's. */
function compareOneWay(own: LabelParts, far: LabelParts, same: boolean, sink: FeatureSink): void {
  const { names, synonyms, listed } = own;
  let [length, isOneWord] = [0, false];
  for (const { key, han, stemCount } of names) {
    length += key.length / (han ? 4 : 14);
    isOneWord ||= stemCount <= (han ? 2 : 1);
  }
  sink.add('covered', mostCovered(names, far.names));
  sink.add('lists', listed.length > 0);
  sink.add('qualified', own.qualifiers.length > 0 && far.qualifiers.length === 0);
  sink.add('in capitals', own.capitals && !same);
  sink.add('one word', isOneWord);
  sink.add('untranslated', names.length > 1 && equals(names[0], names[1]));
  sink.add('length', Math.log(length / names.length || 1));
  sink.add('entry terms', Math.log1p(synonyms.length) / 2);
  if (same) {
    const differing = far.names.filter((one) => !anyEqual([one], names));
    return sink.add('entry term in another language', anyEqual(synonyms, differing));
  }
  sink.add('has all words', any(names, hasWordsOf, far.names));
  sink.add('opens with other', any(names, startsWith, far.names));
  if (synonyms.length === 0) return;
  sink.add('entry term alike', mostOverlap(synonyms, far.names));
  sink.add('entry term extends other', any(synonyms, holds, far.names));
  sink.add('entry term heads other', any(far.names, endsWith, synonyms));
  sink.add('entry term has same words', any(synonyms, sameWords, far.names));
}

function compareNeighbours({ names }: Group, far: Names, alike: number, sink: FeatureSink): void {
  const near = mostOverlap(names, far);
  sink.add('alike', near);
  sink.add('more alike', near > alike + 0.05);
  sink.add('same head', alike < 1 && any(names, sameHead, far));
}

function compareHierarchies(
  own: LinkedConcept,
  far: Names,
  alike: number,
  sink: FeatureSink
): void {
  const { broader, narrower, related } = own.concept;
  if (narrower) sink.add('children', Math.log1p(narrower.length) / 2);
  sink.add('has children', !!narrower);
  if (related) sink.add('related terms', Math.log1p(related.length) / 2);
  if (broader) compareNeighbours(own.broader, far, alike, sink.under('broader'));
  if (narrower) compareNeighbours(own.narrower, far, alike, sink.under('narrower'));
  if (related) compareNeighbours(own.related, far, alike, sink.under('related'));
}

function compareRivals(
  others: Mapped,
  own: Names,
  far: LinkedConcept,
  alike: number,
  sink: FeatureSink
): void {
  const {
    rivals: { members: rivals, names },
    types
  } = others;
  const fit = (others.fit ??= mostOverlap(names, own));
  const { iri } = far.concept;
  sink.add('rival fits better', Math.max(0, fit - alike));
  sink.add('rivals fit worse', fit < alike);
  sink.add('rival is like other', mostOverlap(names, far.names));
  sink.add(
    'rival below other',
    rivals.some(({ concept }) => concept.broader?.includes(iri))
  );
  sink.add(
    'rival above other',
    rivals.some(({ concept }) => concept.narrower?.includes(iri))
  );
  sink.add('rival is namesake', fit === 1);
  sink.add('rival extends it', any(names, holds, own));
  const ofRivals = sink.under('rivals');
  for (const type of TYPES) {
    let count = 0;
    for (const one of types) if (one === type) count++;
    ofRivals.add(type, count / rivals.length);
  }
}

function compareEnd(
  own: LinkedConcept,
  far: LinkedConcept,
  others: Mapped,
  alike: number,
  sink: FeatureSink
): void {
  const same = anyEqual(own.names, far.names);
  compareOneWay(own.parts, far.parts, same, sink);
  compareHierarchies(own, far.names, alike, sink);
  sink.add('rivals', Math.log1p(others.count) / 2);
  sink.add('has rivals', others.count > 0);
  sink.add('has an equal', others.equals > 0);
  sink.add('has a namesake elsewhere', !same && own.namesakes.length > 0);
  if (others.rivals.members.length > 0) compareRivals(others, own.names, far, alike, sink);
}

/** The names of a class, and those of the first classes on the way up from it. */
function pathOf(own: LinkedConcept): Names {
  const path: Phrasing[] = [];
  for (const name of own.names) path.push(name);
  for (const name of own.parts.synonyms) path.push(name);
  for (let depth = 0, at = own.parent; at; at = ++depth < ANCESTORS ? at.parent : undefined)
    for (const name of at.names) path.push(name);
  return path;
}

/** The share of a name's stems that the path has. */
function explained(name: Phrasing, path: Names): number {
  let count = 0;
  for (let i = 0; i < name.stemCount; i++) {
    const stem = name.stemAt(i);
    if (path.some((one) => one.hasStem(stem))) count++;
  }
  return count / (name.stemCount || 1);
}

/** A caption such as 理论 or 中国 takes its meaning from the classes above it. */
function compareWithPath(it: Case, sink: FeatureSink): void {
  const { label, caption } = it;
  const { facets } = label;
  const names = label.synonyms.length > 0 ? label.names.concat(label.synonyms) : label.names;
  const path = pathOf(it.class);
  let share = 0;
  for (const name of names) share = Math.max(share, explained(name, path));
  const pieces = caption.listed.length > 0 ? caption.listed : caption.names;
  const spelt = Math.max(mostCovered(pieces, names), mostCovered(caption.synonyms, names));
  const ofKind = sink.under(facets.length > 0 ? 'string' : 'term');
  ofKind.add('in path', share);
  ofKind.add('wholly in path', share === 1);
  ofKind.add('spells path', share * spelt);
  ofKind.add('against a listing', caption.listed.length > 0 && spelt);
  if (facets.length === 0) return;
  sink.add('string', true);
  sink.add('string facets', Math.log(facets.length));
  sink.add(
    'string facet unexplained',
    facets.some((facet) => explained(facet, path) === 0)
  );
  sink.add('string ends in caption', mostOverlap(facets.slice(-1), pieces));
}

/** The measurements that no reason speaks of. */
export function addMeasures(it: Case, sink: FeatureSink): void {
  const { label, caption, others } = it;
  const alike = mostOverlap(label.names, caption.names);
  sink.add('always', true);
  sink.add('filing', it.isFiling);
  compareNames(it, alike, sink);
  sink.add('entry term shared', anyEqual(label.synonyms, caption.synonyms));
  compareEnd(it.term, it.class, others.term, alike, sink.under('term'));
  compareEnd(it.class, it.term, others.class, alike, sink.under('class'));
  if (it.isFiling) compareWithPath(it, sink);
}

/** Marks a feature that holds a vocabulary's own words. Only a workspace learns those. */
export const WORD = '"';
const WORDS = { same: `${WORD}same in`, term: `${WORD}term`, class: `${WORD}class` };

function addOwnWords(own: Phrasing, far: Phrasing, sink: FeatureSink): void {
  sink.under('head').add(own.head, true);
  sink.under('ending').add(own.ending, true);
  for (let i = 0; i < own.stemCount; i++) {
    const stem = own.stemAt(i);
    sink.add(stem, !far.hasStem(stem));
  }
}

/** The heads of both names, and the words that only one of them has. */
export function addWords(it: Case, sink: FeatureSink): void {
  for (const [a, b] of it.counterparts) {
    if (equals(a, b)) sink.under(WORDS.same).add(a.language, true);
    else {
      addOwnWords(a, b, sink.under(WORDS.term));
      addOwnWords(b, a, sink.under(WORDS.class));
    }
  }
}
