import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept } from '../../src/lib/core/concept.js';
import { bothWays, type Pair } from '../../src/lib/core/pair.js';
import { RELATIONS } from '../../src/lib/core/relations.js';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import {
  affectedBy,
  Links,
  looseLinks,
  parseFindingId,
  CODES,
  Cures,
  describe,
  findingId,
  Findings,
  warningsFor,
  type Code
} from '../../src/lib/reconcile/index.js';
import { klass, term, terms } from './schemes.js';

const SIZE = 6;
const index = fc.nat(SIZE - 1);
const links = (most: number) => fc.array(fc.tuple(index, index), { maxLength: most });

const vocabulary = (iriOf: (name: string) => string) =>
  fc.tuple(links(5), links(2), links(1)).map(([broader, related, regular]): Vocabulary => {
    const all = Array.from({ length: SIZE }, (_, i): Concept => ({
      iri: iriOf(`${i}`),
      kind: 'concept',
      labels: []
    }));
    const link = (from: number, name: 'broader' | 'narrower' | 'related' | 'regular', to: number) =>
      (all[from][name] ??= []).push(all[to].iri);
    for (const [a, b] of broader) {
      link(a, 'broader', b);
      link(b, 'narrower', a);
    }
    for (const [a, b] of related) {
      link(a, 'related', b);
      link(b, 'related', a);
    }
    for (const [a, b] of regular) link(a, 'regular', b);
    return { ...terms(''), concepts: new Map(all.map((concept) => [concept.iri, concept])) };
  });

const relation = fc.constantFrom(...RELATIONS, 'broadMatch', 'narrowMatch', 'exactMatch');
const relations = fc.uniqueArray(relation, { maxLength: 2 });
// One number beyond the vocabularies, so that some pairs dangle.
const end = (iriOf: (name: string) => string) => fc.nat(SIZE).map((i) => iriOf(`${i}`));
const ends = fc.record({
  source: end(term),
  target: fc.oneof(
    { arbitrary: end(klass), weight: 12 },
    { arbitrary: fc.constant(NO_MATCH), weight: 1 }
  )
});
const pair = fc
  .tuple(
    ends,
    fc.oneof(
      relation.map((r) => ({ ...bothWays(r), decided: true as const })),
      fc.record({ forward: relations, backward: relations })
    )
  )
  .map(([where, what]): Pair => ({ ...where, ...what }));
const anywhere = fc.oneof(end(term), end(klass), fc.constant('http://example.com/third'));
const workspace = fc
  .tuple(
    vocabulary(term),
    vocabulary(klass),
    fc.array(pair, { maxLength: 10 }),
    fc.array(
      fc.record({ subject: anywhere, relation, object: fc.constant('http://example.com/third') }),
      { maxLength: 3 }
    ),
    fc.array(fc.record({ subject: end(term), relation, object: end(term) }), { maxLength: 1 })
  )
  .map(
    ([source, target, pairs, third, inside]) =>
      () =>
        new Alignment(source, target, pairs, [...third, ...inside])
  );

const ids = (findings: Findings): string[] => [...findings.all()].map(findingId).sort();
const CLASHES: Code[] = ['exact-clash', 'related-clash', 'cycle'];

test('a change alters no finding outside the pairs and links that it is said to affect', () => {
  const action = fc.array(fc.record({ pair, remove: fc.nat(3).map((n) => n === 0) }), {
    minLength: 1,
    maxLength: 3
  });
  const seen = new Set<Code>();
  fc.assert(
    fc.property(workspace, fc.array(action, { maxLength: 8 }), (open, steps) => {
      const alignment = open();
      for (const step of steps) {
        const before = ids(new Findings(alignment));
        const changes = step.map(({ pair, remove }) =>
          remove ? alignment.delete(pair.source, pair.target) : alignment.set(pair)
        );
        const after = ids(new Findings(alignment));
        const links = new Links(alignment);
        const { pairs, gone, concepts } = affectedBy(changes, links);
        const affected = [
          ...[...pairs, ...gone].map(({ source, target }) => [source, target]),
          ...looseLinks(concepts, links)
        ];
        for (const id of [...before, ...after].filter(
          (one) => before.includes(one) !== after.includes(one)
        )) {
          const { code, subject, object } = parseFindingId(id);
          seen.add(code);
          expect(affected).toContainEqual([subject, object]);
        }
      }
    }),
    { seed: 11, numRuns: 500 }
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...CLASHES,
      'redundant',
      'alternative-target',
      'no-match-clash',
      'dangling'
    ])
  );
});

test('the warnings for a pair are exactly the clashes and cycles that setting it adds', () => {
  fc.assert(
    fc.property(workspace, pair, (open, decision) => {
      const alignment = open();
      const before = new Set(ids(new Findings(alignment)));
      const warnings = warningsFor(alignment, decision);
      alignment.set(decision);
      const added = [...new Findings(alignment).all()].filter(
        (one) => CLASHES.includes(one.code) && !before.has(findingId(one))
      );
      expect(warnings.map(findingId).sort()).toEqual(added.map(findingId).sort());
    }),
    { seed: 12, numRuns: 1000 }
  );
});

test('every finding has a message of its own, and every disagreement a relation to settle it', () => {
  fc.assert(
    fc.property(workspace, (open) => {
      const alignment = open();
      const cures = new Cures(alignment);
      for (const finding of new Findings(alignment).all()) {
        expect(describe(alignment, finding)).not.toEqual(CODES[finding.code].explanation);
        const cure = cures.suggest(finding);
        if (['conflict', 'one-way', 'uneven', 'unrefined'].includes(finding.code))
          expect(cure?.edit.kind).toBe('relate');
      }
    }),
    { seed: 13, numRuns: 300 }
  );
});
