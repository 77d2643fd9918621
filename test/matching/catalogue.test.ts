import { expect, test } from 'vitest';
import { Matcher } from '../../src/lib/matching/index.js';
import { concept, pair, workspace } from './schemes.js';

const usage = (records, together) => ({ records, together: new Map(Object.entries(together)) });
const TERMS = [concept('按揭'), concept('客车'), concept('轿车')];

const matcherOf = (counts, setting = {}) =>
  new Matcher(workspace({ terms: TERMS, ...setting }), undefined, counts && new Map(counts));
const chanceOf = (matcher, term, number) =>
  matcher.propose(term, { top: 50 }).find(({ target }) => target === number)?.confidence ?? 0;

test('a class that shares no word with a term is proposed from the records, with the counts', () => {
  const [first] = matcherOf([['按揭', usage(10, { F41: 8, F82: 2 })]]).propose('按揭');
  expect(first.target).toBe('F41');
  expect(first.evidence[0].en).toBe('In the catalogue, used with F41 in 8 of 10 records');
});

test('few records count for little', () => {
  const chances = [1, 3, 10, 100].map((records) =>
    chanceOf(matcherOf([['按揭', usage(records, { F41: records })]]), '按揭', 'F41')
  );
  expect(chances).toEqual(chances.toSorted((a, b) => a - b));
  expect(chances[0]).toBeLessThan(0.3);
  expect(chances[3]).toBeGreaterThan(0.7);
  expect(matcherOf([['客车', usage(1, { F41: 1 })]]).propose('客车')[0].target).toBe('U41');
});

test('a term that the catalogue lacks is proposed for as if there were none', () => {
  expect(matcherOf([['按揭', usage(9, { F41: 9 })]]).propose('轿车')).toEqual(
    matcherOf().propose('轿车')
  );
});

test('the mappings decide how far the catalogue is trusted', () => {
  const mapped = [...workspace({ warm: true }).pairs()];
  const [agreeing, disagreeing] = [0, 17].map((shift) => {
    const counts = mapped.map(({ source }, i) => [
      source,
      usage(6, { [mapped[(i + shift) % mapped.length].target]: 6 })
    ]);
    const matcher = matcherOf([...counts, ['按揭', usage(6, { U61: 6 })]], { warm: true });
    matcher.train();
    return chanceOf(matcher, '按揭', 'U61');
  });
  expect(agreeing).toBeGreaterThan(0.6);
  expect(disagreeing).toBeLessThan(0.15);
});

function trustAfter(count, facts = {}) {
  const mapped = [
    ['客车', 'U41'],
    ['轿车', 'U43'],
    ['货车', 'U42'],
    ['机车', 'U21'],
    ['按揭', 'F41']
  ].slice(0, count);
  const counts = mapped.map(([term, number]) => [term, usage(6, { [number]: 6 })]);
  const terms = mapped.map(([term]) => concept(term));
  const pairs = mapped.map(([term, number]) => ({ ...pair(term, number), ...facts }));
  return matcherOf(counts, { terms, pairs }).train().catalogueTrust;
}

test('pairs that a program chose do not vouch for the catalogue', () => {
  expect(trustAfter(5, { decided: true, origin: { automatic: true } })).toBeUndefined();
  expect(trustAfter(5)).toBeDefined();
});

test('a few mappings do not test the catalogue', () => {
  expect(trustAfter(4)).toBeUndefined();
});

test('the records of a discontinued class count for its successor', () => {
  const classes = { F42: { entryType: 'discontinued', successors: ['F41'] } };
  const [first] = matcherOf([['按揭', usage(9, { F42: 6, F41: 3 })]], { classes }).propose('按揭');
  expect(first.evidence[0].en).toContain('F41 or the earlier {F42} in 9 of 9 records');
});

test('a class is offered the terms that were used with it', () => {
  const proposals = matcherOf([['按揭', usage(30, { U61: 30 })]]).propose('U61', {
    side: 'target'
  });
  expect(proposals[0].source).toBe('按揭');
});

test('a mapping that many records contradict is an outlier, with their class as the cure', () => {
  const setting = { pairs: [pair('按揭', 'U61')] };
  expect(matcherOf([['按揭', usage(40, { F41: 38 })]], setting).outliers()).toMatchObject([
    { source: '按揭', likelier: 'F41', usage: { records: 40, mapped: 0, rival: { records: 38 } } }
  ]);
  expect(matcherOf([['按揭', usage(40, { U61: 38 })]], setting).outliers()).toEqual([]);
});

test('an outlier counts the records of a discontinued class for its successor', () => {
  const classes = { F42: { entryType: 'discontinued', successors: ['F41'] } };
  const setting = { classes, pairs: [pair('按揭', 'U61')] };
  const [{ usage: told }] = matcherOf(
    [['按揭', usage(40, { F42: 30, F41: 8 })]],
    setting
  ).outliers();
  expect([told.rival.name.en.split(' ')[0], told.rival.records]).toEqual(['F41', 38]);
});
