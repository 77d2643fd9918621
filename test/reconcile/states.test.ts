import { expect, test } from 'vitest';
import type { Relation } from '../../src/lib/core/relations.js';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import {
  CODE_LIST,
  describe,
  findingId,
  parseFindingId,
  pairState
} from '../../src/lib/reconcile/index.js';
import { agreed, check, classes, disputed, found, klass, only, stated, terms } from './schemes.js';

const [source, target] = [terms('张仲景'), classes('R-09 医学史')];

test.each<[Relation[], Relation[], string]>([
  [['closeMatch'], ['nonCloseMatch'], 'conflict'],
  [['broadMatch'], ['broadMatch'], 'conflict'],
  [['closeMatch', 'relatedMatch'], [], 'conflict'],
  [['closeMatch'], [], 'one-way'],
  [[], ['narrowMatch', 'nonCloseMatch'], 'one-way'],
  [['broadMatch'], ['nonCloseMatch'], 'uneven'],
  [['closeMatch'], ['exactMatch'], 'uneven'],
  [['broadMatch'], ['narrowMatch'], 'reciprocal'],
  [['exactMatch', 'closeMatch'], ['exactMatch'], 'reciprocal']
])('%j one way and %j back is %s and nothing else', (forward, backward, state) => {
  const pair = stated('张仲景', forward, 'R-09', backward);
  const findings = check(source, target, [pair]);
  expect(pairState(findings.alignment, pair)).toBe(state);
  const counted = Object.entries(findings.counts()).filter(
    ([code, n]) => n > 0 && code !== 'cycle'
  );
  expect(counted).toEqual([[state, 1]]);
});

test('a mapping to an undescribed concept dangles and has no other state', () => {
  const findings = check(source, target, [disputed('张仲景', 'R-092')]);
  expect([...findings.all()].map(({ code }) => code)).toEqual(['dangling']);
  expect(describe(findings.alignment, only(findings, 'dangling')).en).toContain(
    `Nothing describes ${klass('R-092')}.`
  );
});

test('a rejection and a "no match" have no state and no finding', () => {
  const pairs = [
    { ...stated('张仲景', [], 'R-09', []), rejected: true as const },
    { ...agreed('张仲景', 'broadMatch', ''), target: NO_MATCH }
  ];
  const findings = check(source, target, pairs);
  expect(pairs.map((pair) => pairState(findings.alignment, pair))).toEqual([undefined, undefined]);
  expect(findings.counts()).toEqual(
    Object.fromEntries(['reciprocal', ...CODE_LIST].map((code) => [code, 0]))
  );
});

test('nonCloseMatch both ways is unrefined and still reciprocal', () => {
  const findings = check(source, target, [agreed('张仲景', 'nonCloseMatch', 'R-09')]);
  expect(findings.counts()).toMatchObject({ reciprocal: 1, unrefined: 1 });
});

test('nonCloseMatch one way is not yet unrefined', () => {
  expect(
    found(check(source, target, [stated('张仲景', [], 'R-09', ['nonCloseMatch'])]), 'unrefined')
  ).toEqual([]);
});

test('a conflict is told with both statements as sentences, in both languages', () => {
  const findings = check(source, target, [disputed('张仲景', 'R-09')]);
  expect(describe(findings.alignment, only(findings, 'conflict'))).toEqual({
    en: 'The source says that “张仲景” means nearly the same as “R-09 医学史” (closeMatch). The target says that “R-09 医学史” corresponds indirectly to “张仲景” (nonCloseMatch).',
    zh: '源词表称“张仲景”与“R-09 医学史”含义相近（近似映射）。目标词表称“R-09 医学史”与“张仲景”间接对应（非近似映射）。'
  });
});

test('a finding is found again by its id ', () => {
  const pair = disputed('张仲景', 'R-09');
  const findings = check(source, target, [pair]);
  const finding = only(findings, 'conflict');
  expect(parseFindingId(findingId(JSON.parse(JSON.stringify(finding))))).toEqual(finding);
});
