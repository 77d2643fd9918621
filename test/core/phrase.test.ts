import { expect, test } from 'vitest';
import { figure } from '../../src/lib/core/phrase.js';

test.each([0, 999, 1000, 45_785, 900_000, -123_456, 1234.5678, 1e21, NaN])(
  'the figure %d is written as Intl writes it',
  (count) => expect(figure(count)).toBe(count.toLocaleString('en-US'))
);
