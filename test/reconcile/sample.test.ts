import { expect, test } from 'vitest';
import { align } from '../../src/lib/core/pairing.js';
import { readVocabulary } from '../../src/lib/formats/index.js';
import { checkVocabulary, Cures, Findings } from '../../src/lib/reconcile/index.js';

const source = await readVocabulary('mappings/sample-terms.ttl');
const target = await readVocabulary('mappings/sample-classes.ttl');
const alignment = align(source.vocabulary, target.vocabulary, [
  ...source.statements,
  ...target.statements
]);
const findings = new Findings(alignment);

test('each sample vocabulary is sound by itself', () => {
  expect(
    [source, target].flatMap(({ graph, vocabulary }) => checkVocabulary(graph, vocabulary))
  ).toEqual([]);
});

test('the sample has pairs in every state', () => {
  expect(findings.counts()).toMatchObject({
    reciprocal: 67,
    conflict: 26,
    'one-way': 8,
    uneven: 7,
    dangling: 3,
    unrefined: 5
  });
});

test('张仲景 and R-09 are in conflict in the sample, and the cure is that of CNKOS 11.5', () => {
  const [conflict] = [...findings.ofCode('conflict')].filter(
    ({ subject }) => alignment.nameOf(subject) === '张仲景(150-219)'
  );
  expect(alignment.nameOf(conflict.object ?? '')).toBe('R-09 医学史');
  expect(new Cures(alignment).suggest(conflict)?.edit).toEqual({
    kind: 'relate',
    relation: 'broadMatch'
  });
  // The sample's persons have relatedMatch for their secondary classes, which must not teach.
  expect(new Cures(alignment).suggest(conflict)?.confidence).toBe(0.9);
});
