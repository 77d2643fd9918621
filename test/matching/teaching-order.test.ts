import { expect, test } from 'vitest';
import { Matcher } from '../../src/lib/matching/index.js';
import { drain } from '../../src/lib/matching/steps.js';
import { concept, pair, rejection, workspace } from './schemes.js';

const BANKS = ['商业银行', '银行', '投资银行', '银行贷款', '中央银行'];
const SHIPS = ['货船', '客船', '船'];
const terms = ['杜鹃', ...SHIPS, ...BANKS].map((text) => concept(text));
const orderWith = (...pairs) => drain(new Matcher(workspace({ terms, pairs })).teachingOrder());

test('the commonest word comes first, then another family, and a term like no other last', () => {
  const order = orderWith();
  expect([order[0], SHIPS.includes(order[1]), order.at(-1)]).toEqual(['银行', true, '杜鹃']);
});

test('a family that has a mapping waits for one that has none', () => {
  expect(SHIPS).toContain(orderWith(pair('银行', 'F82'))[0]);
});

test('every open term has one turn, also after a rejection, and no mapped one has any', () => {
  const order = orderWith(pair('银行', 'F82'), rejection('船', 'U41'));
  expect(order.toSorted()).toEqual(terms.flatMap(({ iri }) => (iri === '银行' ? [] : iri)).sort());
});
