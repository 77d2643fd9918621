import { expect, test } from 'vitest';
import { Graph } from '../../src/lib/core/graph.js';

test('triples come back as they came, and terms are numbered by their first mention', () => {
  const triples = ['aaa', 'apx', 'aqy', 'bpx', 'bqz', 'cpy', 'cpy', 'cra', 'xpx'].map(
    ([subject, predicate, object]) => [subject, predicate, object] as const
  );
  const graph = Graph.of(triples);
  expect([...graph]).toEqual(triples);
  expect(graph.pack().terms).toEqual([...new Set(triples.flat())]);
});
