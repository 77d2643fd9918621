import { expect, test } from 'vitest';
import type { Pair } from '../../src/lib/core/pair.js';
import type { Statement } from '../../src/lib/core/statement.js';
import {
  Cures,
  describe,
  Findings,
  warningsFor,
  type Code
} from '../../src/lib/reconcile/index.js';
import { agreed, brief, check, classes, found, klass, only, term, terms } from './schemes.js';

const source = terms('汽车\n 客车\n  旅游车\n轿车\n公路', {
  轿车: { related: [term('公路')] },
  公路: { related: [term('轿车')] }
});
const target = classes(
  'U4 公路运输\n U469 各种汽车\n  U469.1 客车\n  U469.1/.79 各种用途\nE14 旧客车\nQ89 汽车',
  {
    'U469.1/.79': { span: true },
    E14: { entryType: 'discontinued', successors: [klass('U469.1')] },
    Q89: { entryType: 'alternative', regular: [klass('U469')] }
  }
);

const of = (code: Code, pairs: Pair[], outside?: Statement[]) =>
  found(check(source, target, pairs, outside), code);

function cureOf(code: Code, pairs: Pair[]) {
  const findings = check(source, target, pairs);
  return new Cures(findings.alignment).suggest(only(findings, code))?.edit;
}

test('broadMatch beside a chain of exactMatch is a clash, and the message gives the chain', () => {
  const findings = check(source, target, [
    agreed('客车', 'exactMatch', 'U469.1'),
    agreed('轿车', 'exactMatch', 'U469.1'),
    agreed('轿车', 'exactMatch', 'U469'),
    agreed('客车', 'broadMatch', 'U469')
  ]);
  expect(found(findings, 'exact-clash')).toEqual(['客车 U469']);
  expect(describe(findings.alignment, only(findings, 'exact-clash')).en).toContain(
    '“客车”, “U469.1 客车”, “轿车”, “U469 各种汽车”'
  );
});

test('a chain of exactMatch may run through a third vocabulary', () => {
  const outside = [term('客车'), klass('U469')].map((subject): Statement => ({
    subject,
    relation: 'exactMatch',
    object: 'http://example.com/bus'
  }));
  expect(of('exact-clash', [agreed('客车', 'relatedMatch', 'U469')], outside)).toEqual([
    '客车 U469'
  ]);
});

test('closeMatch does not chain', () => {
  const pairs = [
    agreed('客车', 'exactMatch', 'U469.1'),
    agreed('轿车', 'closeMatch', 'U469.1'),
    agreed('轿车', 'exactMatch', 'U469')
  ];
  expect(of('exact-clash', [...pairs, agreed('客车', 'broadMatch', 'U469')])).toEqual([]);
});

test('relatedMatch to a class that lies above through both hierarchies is a clash', () => {
  expect(
    of('related-clash', [
      agreed('客车', 'broadMatch', 'U469'),
      agreed('旅游车', 'relatedMatch', 'U4')
    ])
  ).toEqual(['旅游车 U4']);
});

test('relatedMatch to a subdivision of the class above is no clash', () => {
  expect(
    of('related-clash', [
      agreed('轿车', 'broadMatch', 'U469'),
      agreed('轿车', 'relatedMatch', 'U469.1')
    ])
  ).toEqual([]);
});

test('two related terms clash once mappings put one under the other', () => {
  expect(
    of('related-clash', [agreed('轿车', 'broadMatch', 'U469'), agreed('公路', 'narrowMatch', 'U4')])
  ).toEqual(['公路 轿车']);
});

test('each mapping on a cycle through both hierarchies is reported', () => {
  const findings = check(source, target, [
    agreed('汽车', 'broadMatch', 'U469.1'),
    agreed('客车', 'narrowMatch', 'U469')
  ]);
  expect(found(findings, 'cycle')).toEqual(['客车 U469', '汽车 U469.1']);
  expect(describe(findings.alignment, [...findings.ofCode('cycle')][0]).en).toContain(
    '“U469.1 客车”, “U469 各种汽车”, “客车”, “汽车”, “U469.1 客车”'
  );
});

test('mappings that interleave two hierarchies make no cycle', () => {
  expect(
    of('cycle', [
      agreed('旅游车', 'broadMatch', 'U469.1'),
      agreed('汽车', 'narrowMatch', 'U469.1'),
      agreed('汽车', 'broadMatch', 'U4')
    ])
  ).toEqual([]);
});

test('a cycle through 30,000 levels does not overflow the stack, and its message stays short', () => {
  const deep = terms(Array.from({ length: 30_000 }, (_, i) => `t${i}`).join('\n'));
  for (const [i, concept] of [...deep.concepts.values()].entries()) {
    if (i > 0) concept.broader = [term(`t${i - 1}`)];
    if (i < 29_999) concept.narrower = [term(`t${i + 1}`)];
  }
  const findings = check(deep, target, [
    agreed('t0', 'broadMatch', 'U4'),
    agreed('t29999', 'narrowMatch', 'U4')
  ]);
  expect(found(findings, 'cycle')).toEqual(['t0 U4', 't29999 U4']);
  expect(describe(findings.alignment, [...findings.ofCode('cycle')][0]).en).toContain(
    '29,992 more'
  );
});

test('a mapping to a discontinued class is moved to its replacement', () => {
  expect(cureOf('discontinued-target', [agreed('客车', 'closeMatch', 'E14')])).toEqual({
    kind: 'move',
    side: 'target',
    to: klass('U469.1'),
    relation: 'closeMatch'
  });
});

test('a mapping to a span is a notice', () => {
  expect(of('indicative-target', [agreed('汽车', 'closeMatch', 'U469.1/.79')])).toEqual([
    '汽车 U469.1/.79'
  ]);
});

test('a mapping to a regular class raises nothing', () => {
  expect([...check(source, target, [agreed('客车', 'closeMatch', 'U469.1')]).all()]).toEqual([]);
});

test('a mapping to an alternative class asks for the regular one until that is mapped', () => {
  const pair = agreed('汽车', 'closeMatch', 'Q89');
  expect(cureOf('alternative-target', [pair])).toEqual({
    kind: 'add',
    source: term('汽车'),
    target: klass('U469'),
    relation: 'closeMatch'
  });
  expect(of('alternative-target', [pair, agreed('汽车', 'closeMatch', 'U469')])).toEqual([]);
});

test('of two broadMatch on one line of descent the higher is redundant', () => {
  const pairs = [agreed('旅游车', 'broadMatch', 'U469.1'), agreed('旅游车', 'broadMatch', 'U4')];
  expect(of('redundant', pairs)).toEqual(['旅游车 U4']);
  expect(cureOf('redundant', pairs)).toEqual({ kind: 'remove' });
});

test('broadMatch to two unconnected classes is not redundant', () => {
  expect(
    of('redundant', [
      agreed('旅游车', 'broadMatch', 'U469.1'),
      agreed('旅游车', 'broadMatch', 'Q89')
    ])
  ).toEqual([]);
});

test('an outlier lapses when its pair is decided on, and returns on undo', () => {
  const pair = agreed('客车', 'closeMatch', 'U4');
  const { alignment } = check(source, target, [pair, agreed('汽车', 'closeMatch', 'U469')]);
  const outliers = [
    { source: pair.source, target: pair.target, likelier: klass('U469.1'), confidence: 0.8 }
  ];
  const findings = new Findings(alignment, { outliers });
  expect(new Cures(alignment).suggest(only(findings, 'outlier'))).toMatchObject({
    edit: { kind: 'move', to: klass('U469.1') },
    confidence: 0.8
  });
  alignment.set({ ...pair, decided: true });
  expect(found(new Findings(alignment, { outliers }), 'outlier')).toEqual([]);
  alignment.set(pair);
  expect(found(new Findings(alignment, { outliers }), 'outlier')).toEqual(['客车 U4']);
});

test('a decision that would close a cycle warns with the way round, and changes nothing', () => {
  const { alignment } = check(source, target, [agreed('汽车', 'broadMatch', 'U469.1')]);
  const warnings = warningsFor(alignment, agreed('客车', 'narrowMatch', 'U469'));
  expect(warnings.map((warning) => `${warning.code} ${brief(warning)}`)).toEqual([
    'cycle 客车 U469',
    'cycle 汽车 U469.1'
  ]);
  expect(describe(alignment, warnings[0]).zh).toContain(
    '“客车”、“汽车”、“U469.1 客车”、“U469 各种汽车”、“客车”逐级向上'
  );
  expect(alignment.size).toBe(1);
});
