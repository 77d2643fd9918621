import { expect, test } from 'vitest';
import type { Concept } from '../../src/lib/core/concept.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { concept, label, workspace } from './schemes.js';

/** With nothing mapped. 杜鹃 is both a plant and a bird, and 理论 is a class in three fields. */
function proposals(term: Concept, ...others: string[]) {
  const terms = [term, ...others.map((text) => concept(text))];
  return new Matcher(workspace({ terms })).propose(term.iri, { top: 50 });
}
const first = (term: Concept, ...others: string[]) => proposals(term, ...others)[0].target;

test.each(['broader', 'related'])('unmapped %s terms choose between two namesakes', (link) => {
  const others = ['植物学', '高山植物', '动物学', '脊椎动物'];
  expect(first(concept('杜鹃', { [link]: others.slice(0, 2) }), ...others)).toBe('Q941');
  expect(first(concept('杜鹃', { [link]: others.slice(2) }), ...others)).toBe('Q951');
});

test('the evidence names the branch that the linked terms agree on', () => {
  const related = ['银行', '保险', '货币'];
  const found = proposals(concept('利率', { related }), ...related);
  expect(found.find(({ target }) => target === 'F8')?.evidence.map(({ en }) => en)).toContain(
    'Its linked terms point to F8 金融: 银行, 保险, 货币'
  );
});

test('a term that is linked in two ways is named once, and is no agreement by itself', () => {
  const found = proposals(concept('利率', { broader: ['银行'], related: ['银行'] }), '银行');
  expect(found.flatMap(({ evidence }) => evidence.map(({ en }) => en)).join()).not.toContain(
    'point to'
  );
});

test('a term’s own name counts for more than its neighbour’s', () => {
  expect(first(concept('保险', { related: ['船舶'] }), '船舶')).toBe('F83');
});

test('synonyms that agree make a class likelier', () => {
  const confidence = (...synonyms: string[]) =>
    proposals(concept('长途客运车', { labels: synonyms.map((text) => label(text, 'alt')) })).find(
      ({ target }) => target === 'U41'
    )?.confidence ?? 0;
  expect(confidence('长途客车', '城际客车')).toBeGreaterThan(confidence());
});

test('the field of the whole source settles a caption that several fields have', () => {
  const teaching = ['教学法', '教师', '教育心理学', '教育', '小学教师', '中学教师', '语文教学法'];
  const farming = ['农业经济', '企业经济', '房地产经济', '城市经济', '公用事业', '银行', '货币'];
  expect(first(concept('理论'), ...teaching)).toBe('G41');
  expect(first(concept('理论'), ...farming)).toMatch(/^F/);
});
