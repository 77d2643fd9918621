import { expect, test } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { concept, label, pair, vocabulary, workspace, type Setting } from './schemes.js';

function proposal(
  text: string,
  target: string,
  { terms = [concept(text)], ...setting }: Setting = {}
) {
  const matcher = new Matcher(workspace({ warm: true, terms, ...setting }));
  return matcher.propose(text, { top: 50 }).find((found) => found.target === target);
}

test('a term that equals the caption is a closeMatch, never an exactMatch', () => {
  expect(proposal('环境生物学', 'X1')?.relation).toBe('closeMatch');
});

test('a term string that spells out its class is a closeMatch', () => {
  expect(proposal('农业经济\\中国', 'F32')?.relation).toBe('closeMatch');
});

test('an indirect term is a nonCloseMatch, with a refinement and its reason', () => {
  expect(proposal('房贷', 'F41')).toMatchObject({
    relation: 'nonCloseMatch',
    refinement: {
      relation: 'broadMatch',
      reason: { en: expect.stringContaining('the term lies under the other concept') }
    }
  });
});

test('a term whose head word is the caption is a broadMatch outright', () => {
  expect(proposal('海上货物保险', 'F83')?.relation).toBe('broadMatch');
});

test('a term under the equal of a class is a broadMatch outright', () => {
  const terms = [concept('独木舟', { broader: ['船舶'] })];
  expect(proposal('独木舟', 'U61', { terms })?.relation).toBe('broadMatch');
});

test('a further class in another main class is a relatedMatch', () => {
  expect(proposal('船舶保险', 'U61', { pairs: [pair('船舶保险', 'F83')] })?.relation).toBe(
    'relatedMatch'
  );
});

test('a synonym of the caption is a closeMatch', () => {
  const terms = [concept('舟楫', { labels: [label('船舶', 'alt')] })];
  expect(proposal('舟楫', 'U61', { terms, warm: false })?.relation).toBe('closeMatch');
});

test('a subject that a note files under the class is a broadMatch', () => {
  const classes = { U42: { notes: [{ kind: 'scopeNote', text: '油罐车入此。' }] } };
  expect(proposal('油罐车', 'U42', { classes })?.relation).toBe('broadMatch');
});

const THESAURUS = [
  'Dwarf stars',
  'Galaxies',
  'Lunar craters',
  'Ionization',
  'Comets',
  'Telescopes',
  'Orbits'
];

test.each([
  ['DWARF STAR', 'closeMatch', 'Dwarf stars'],
  ['Ionisation', 'closeMatch', 'Ionization'],
  ['Craters, lunar', 'closeMatch', 'Lunar craters'],
  ['Spiral galaxies', 'broadMatch', 'Galaxies'],
  ['Craters', 'narrowMatch', 'Lunar craters']
])('between plain SKOS schemes %s is a %s of %s', (text, relation, target) => {
  const side = (names: string[]) =>
    vocabulary(
      names.map((name) => concept(name)),
      false
    );
  const [first] = new Matcher(new Alignment(side([text]), side(THESAURUS))).propose(text);
  expect(first).toMatchObject({ relation, target });
});
