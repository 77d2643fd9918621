import { expect, test } from 'vitest';
import { finest, inverse, meaning, refines, relationOf } from '../../src/lib/core/relations.js';

test('a relation refines everything above it and nothing beside it', () => {
  expect(refines('exactMatch', 'mappingRelation')).toBe(true);
  expect(refines('broadMatch', 'nonCloseMatch')).toBe(true);
  expect(refines('closeMatch', 'nonCloseMatch')).toBe(false);
  expect(refines('closeMatch', 'closeMatch')).toBe(false);
});

test('only the finest relations of a list are left', () => {
  expect(finest(['nonCloseMatch', 'broadMatch', 'closeMatch'])).toEqual([
    'closeMatch',
    'broadMatch'
  ]);
});

test('A broadMatch B says that B is broader, and turns round to narrowMatch', () => {
  expect(meaning('A', 'broadMatch', 'B').en).toBe('B is broader than A');
  expect(inverse('broadMatch')).toBe('narrowMatch');
});

test('nonCloseMatch is known in both ckos namespaces and misplaced in skos', () => {
  expect(relationOf('http://www.nlc.gov.cn/2010/06/ckos#nonCloseMatch')).toBe('nonCloseMatch');
  expect(relationOf('http://www.w3.org/2004/02/skos/core#nonCloseMatch')).toBe('nonCloseMatch');
});
