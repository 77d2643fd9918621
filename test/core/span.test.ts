import { expect, test } from 'vitest';
import { spanEnds } from '../../src/lib/core/notation.js';

test('a slash makes a span only between two ends of one kind', () => {
  expect(['I3/7', 'MED/17', '01/A1'].map(spanEnds)).toEqual([['I3', 'I7'], undefined, undefined]);
});
