import { expect, test } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import { Cures } from '../../src/lib/reconcile/index.js';
import { agreed, classes, disputed, stated, terms } from './schemes.js';

/** The cure for one open pair beside so many like ones, each in a class of its own. */
function cureAfter(count, pairOf, open = agreed('问', 'nonCloseMatch', 'A')) {
  const names = Array.from({ length: count }, (_, i) =>
    String.fromCharCode(0x4e00 + i, 0x5e00 + i)
  );
  const alignment = new Alignment(
    terms(['问', ...names].join('\n')),
    classes(
      [
        'A 答案',
        ...names.map((_, i) => `A${i} ${String.fromCharCode(0x6e00 + i, 0x7e00 + i)}`)
      ].join('\n')
    ),
    [open, ...names.map((name, i) => pairOf(name, `A${i}`, i))]
  );
  const cures = new Cures(alignment);
  const { edit, confidence } = cures.byEvidence(open);
  return { relation: edit.relation, confidence, doubt: cures.doubtOf(open) };
}

const untaught = cureAfter(0, undefined);
const decided =
  (relation, origin = {}) =>
  (name, number) => ({
    ...agreed(name, relation, number),
    decided: true,
    was: { forward: ['nonCloseMatch'], backward: [] },
    origin
  });

test('confidence is low on unfamiliar vocabularies, and decisions earn more', () => {
  expect(untaught.relation).toBe('broadMatch');
  expect(untaught.confidence).toBeLessThanOrEqual(0.7);
  const [few, many] = [10, 150].map((count) => cureAfter(count, decided('broadMatch')).confidence);
  expect(few).toBeGreaterThan(untaught.confidence);
  expect(few).toBeLessThan(0.9);
  expect(many).toBeGreaterThanOrEqual(0.9);
  expect(many).toBeLessThan(1);
});

test('decisions that disagree with each other earn none', () => {
  const mixed = (name, number, i) => decided(i % 2 ? 'broadMatch' : 'relatedMatch')(name, number);
  expect(cureAfter(150, mixed).confidence).toBeLessThanOrEqual(0.7);
});

test.each([
  ['decided', decided('narrowMatch')],
  ['imported', (name, number) => stated(name, ['narrowMatch'], number, [])],
  [
    'imported, and given their inverse in bulk',
    (name, number) => ({
      ...decided('narrowMatch', { automatic: true })(name, number),
      was: { forward: ['narrowMatch'], backward: [] }
    })
  ]
])('typed mappings that are %s change the cure of a like pair', (_, pairOf) => {
  expect(cureAfter(60, pairOf).relation).toBe('narrowMatch');
});

test.each([
  ['automatic cures', decided('narrowMatch', { automatic: true })],
  [
    'a program’s guesses in a file',
    (name, number) => ({
      ...agreed(name, 'narrowMatch', number),
      origin: { justification: 'LogicalReasoning', confidence: 0.6 }
    })
  ],
  [
    'a bulk action’s choices in an export',
    (name, number) => ({ ...agreed(name, 'narrowMatch', number), origin: { automatic: true } })
  ],
  ['statements that only say "mapped"', (name, number) => agreed(name, 'mappingRelation', number)],
  ['files that call everything closeMatch', (name, number) => agreed(name, 'closeMatch', number)],
  [
    'files that call a main class closeMatch and any other relatedMatch',
    (name, number, i) => stated(name, [i % 5 ? 'closeMatch' : 'relatedMatch'], number, [])
  ]
])('%s teach nothing', (_, pairOf) => {
  expect(cureAfter(60, pairOf)).toEqual(untaught);
});

test('disputes earn no confidence, however many there are', () => {
  expect(cureAfter(300, disputed, disputed('问', 'A')).confidence).toBeLessThanOrEqual(0.7);
});
