import { expect, test } from 'vitest';
import type { Pair } from '../../src/lib/core/pair.js';
import type { Vocabulary } from '../../src/lib/core/vocabulary.js';
import { Cures, describeCure, patternOf } from '../../src/lib/reconcile/index.js';
import {
  agreed,
  check,
  classes,
  disputed,
  klass,
  labelled,
  only,
  stated,
  term,
  terms
} from './schemes.js';

/** The cure for the first finding of the first pair. */
function cureFor(source: Vocabulary, target: Vocabulary, ...pairs: Pair[]) {
  const findings = check(source, target, pairs);
  const finding = findings
    .all()
    .find(({ subject, object }) => subject === pairs[0].source && object === pairs[0].target);
  const cure = new Cures(findings.alignment).suggest(finding);
  if (!cure) throw new Error('no cure');
  const { alignment } = findings;
  return {
    ...cure,
    words: describeCure(alignment, finding, cure),
    pattern: patternOf(alignment, finding, cure)
  };
}

const people = terms('张仲景', { 张仲景: { kind: 'person' } });
const history = classes('R 医药\n R-09 医学史');

test('张仲景 is an instance under 医学史', () => {
  const cure = cureFor(people, history, disputed('张仲景', 'R-09'));
  expect(cure).toMatchObject({
    edit: { kind: 'relate', relation: 'broadMatch' },
    confidence: 0.9
  });
  expect(cure.measured).toBeUndefined();
  expect(cure.words.en).toBe(
    'State both ways that “R-09 医学史” is broader than “张仲景” (broadMatch).'
  );
  expect(cure.pattern.label.en).toBe('person terms: closeMatch one way, nonCloseMatch back');
});

test('the cure turns round when the classification is the source', () => {
  const pair: Pair = {
    source: klass('R-09'),
    target: term('张仲景'),
    forward: ['nonCloseMatch'],
    backward: ['closeMatch']
  };
  expect(cureFor(history, people, pair).edit).toEqual({ kind: 'relate', relation: 'narrowMatch' });
});

test('adding the inverse and taking the finer relation are certain', () => {
  for (const forward of [[], ['nonCloseMatch' as const]]) {
    expect(
      cureFor(people, history, stated('张仲景', forward, 'R-09', ['narrowMatch']))
    ).toMatchObject({
      edit: { kind: 'relate', relation: 'broadMatch' },
      confidence: 1
    });
  }
});

test.each([
  ['兵站勤務', '兵站勤务', 'closeMatch', 'same-name'],
  ['故事会', '报告会、座谈会、故事会', 'broadMatch', 'listed'],
  ['话筒', '传声器（话筒）', 'closeMatch', 'synonym'],
  ['望厦条约(1844)', '外交关系史', 'broadMatch', 'individual'],
  ['对外贸易\\中国', '中国对外贸易', 'closeMatch', 'same-string'],
  ['陈式太极拳', '太极拳', 'broadMatch', 'kind-of'],
  ['信贷资金', '信贷', 'broadMatch', 'aspect-of'],
  ['对外贸易', '中国对外贸易', 'narrowMatch', 'qualified-caption'],
  ['学校', '学校管理', 'relatedMatch', 'part-of-caption'],
  ['非金属矿', '金属矿', 'relatedMatch', 'negated'],
  ['Invertebrates', 'Vertebrates', 'relatedMatch', 'negated'],
  ['Law', 'Law of the sea', 'narrowMatch', 'within-caption'],
  ['伪证罪', '刑法', 'broadMatch', 'listed-under'],
  ['party', 'art', 'broadMatch', 'listed-under']
])('%s against the caption %s is %s, for the reason %s', (name, caption, relation, id) => {
  expect(cureFor(terms(name), classes(`A1 ${caption}`), disputed(name, 'A1'))).toMatchObject({
    edit: { relation },
    basis: { id }
  });
});

test('a listing of the term and its entry terms is the term itself', () => {
  const source = terms('渔业', { 渔业: { labels: labelled('渔业', '水产业') } });
  expect(cureFor(source, classes('F3 渔业、水产业'), disputed('渔业', 'F3')).edit).toMatchObject({
    relation: 'closeMatch'
  });
});

test('a caption that recurs all over the schedule is narrower than the term', () => {
  const target = classes([1, 2, 3, 4].map((n) => `F${n} 行业${n}\n F${n}.0 政策`).join('\n'));
  expect(cureFor(terms('政策'), target, disputed('政策', 'F1.0')).edit).toMatchObject({
    relation: 'narrowMatch'
  });
});

test('a term whose broader term matches the class lies under it', () => {
  const cure = cureFor(
    terms('客车\n 房车'),
    classes('U1 客车'),
    agreed('房车', 'nonCloseMatch', 'U1'),
    agreed('客车', 'closeMatch', 'U1')
  );
  expect(cure).toMatchObject({ edit: { relation: 'broadMatch' }, basis: { id: 'broader-term' } });
});

test('a term that covers several sibling classes is broader than each', () => {
  const cure = cureFor(
    terms('滑冰'),
    classes('G8 冰上运动\n G81 速度滑冰\n G82 花样滑冰'),
    disputed('滑冰', 'G81'),
    disputed('滑冰', 'G82')
  );
  expect(cure).toMatchObject({
    edit: { relation: 'narrowMatch' },
    basis: { id: 'covers-siblings' }
  });
});

test('a conflict between two thesauri with no evidence gets a cure of low confidence', () => {
  const target = classes('A 银河', { A: { notation: undefined } });
  expect(
    cureFor(terms('恒星'), target, stated('恒星', ['broadMatch'], 'A', ['broadMatch'])).confidence
  ).toBeLessThan(0.5);
});

test.each([
  ['r-09', 'identifier'],
  ['R-09-%E5%8C%BB%E5%AD%A6%E5%8F%B2', 'identifier'],
  ['R-092', 'built']
])('a mapping that dangles at %s is moved to R-09', (number, id) => {
  expect(cureFor(people, history, agreed('张仲景', 'broadMatch', number))).toMatchObject({
    edit: { kind: 'move', side: 'target', to: klass('R-09'), relation: 'broadMatch' },
    basis: { id }
  });
});

test('what matched a built number lies under the class that exists', () => {
  expect(cureFor(people, history, agreed('张仲景', 'closeMatch', 'R-092')).edit).toMatchObject({
    relation: 'broadMatch'
  });
});

test('an identifier with one wrong letter is mended, but not one with another digit', () => {
  const target = classes('SSD-STO-06 宗教史');
  expect(cureFor(people, target, agreed('张仲景', 'broadMatch', 'SSD-STQ-06')).edit).toMatchObject({
    to: klass('SSD-STO-06')
  });
  expect(cureFor(people, target, agreed('张仲景', 'broadMatch', 'SSD-STO-07')).edit).toEqual({
    kind: 'remove'
  });
});

test('a cure follows a decision on a neighbouring pair', () => {
  const findings = check(terms('巴士\n 房车'), classes('U1 客车'), [disputed('房车', 'U1')]);
  const [cures, finding] = [new Cures(findings.alignment), only(findings, 'conflict')];
  expect(cures.suggest(finding)?.basis?.id).toBe('listed-under');
  findings.alignment.set(agreed('巴士', 'closeMatch', 'U1'));
  expect(new Cures(findings.alignment).suggest(finding)?.basis?.id).toBe('broader-term');
});

test('a mapping is not moved onto a pair that someone has rejected', () => {
  const rejection: Pair = { ...stated('张仲景', [], 'R-09', []), rejected: true };
  expect(cureFor(people, history, agreed('张仲景', 'broadMatch', 'R-092'), rejection).edit).toEqual(
    { kind: 'remove' }
  );
});

// CNKOS examples 23 to 27, each as its indirect or direct statement leaves it open.
test.each([
  ['张仲景(150-219)', '医学史', 'nonCloseMatch', 'broadMatch'],
  ['医学史', '医学史', 'mappingRelation', 'closeMatch'],
  ['军事地理\\亚洲', '亚洲军事地理', 'mappingRelation', 'closeMatch'],
  ['生物降解', '环境生物学', 'nonCloseMatch', 'broadMatch'],
  ['卡森(Carson, Rachel 1907-1964)', '环境生物学', 'nonCloseMatch', 'broadMatch'],
  ['旅游车', '客车', 'nonCloseMatch', 'broadMatch'],
  ['铰接式客车', '客车', 'nonCloseMatch', 'broadMatch']
])('CNKOS: %s under %s, stated as %s, is %s', (name, caption, coarse, relation) => {
  const cure = cureFor(terms(name), classes(`A1 ${caption}`), agreed(name, coarse, 'A1'));
  expect(cure.edit).toEqual({ kind: 'relate', relation });
});

test('an inverse stays certain when the relation itself is doubted, and the likelier one is offered', () => {
  const oneWay = (name) =>
    cureFor(terms(name), classes('C9 社会病态'), stated(name, ['closeMatch'], 'C9', []));
  const cure = oneWay('酗酒');
  expect(cure).toMatchObject({
    edit: { relation: 'closeMatch' },
    confidence: 1,
    doubt: { relation: 'broadMatch' }
  });
  expect(cure.pattern.label.en).toMatch(/^doubted, as broadMatch/);
  expect(oneWay('社会病态').doubt).toBeUndefined();
});

test.each([
  ['牛奶', '奶牛'],
  ['Philosophy of history', 'History of philosophy'],
  ['生产大队', '生产大队、生产队']
])('%s is not said to have the same words as %s', (name, caption) => {
  const cure = cureFor(terms(name), classes(`A1 ${caption}`), disputed(name, 'A1'));
  expect([cure.edit.relation, cure.basis.id]).toEqual([
    expect.not.stringMatching(/close/),
    expect.not.stringMatching(/same/)
  ]);
});

test('the general class among those of one caption is not doubted', () => {
  const target = classes(`C8 统计方法\n${[1, 2, 3, 4].map((n) => `F${n}.01 统计方法`).join('\n')}`);
  expect(
    cureFor(terms('统计方法'), target, stated('统计方法', ['closeMatch'], 'C8', [])).doubt
  ).toBeUndefined();
});

test('where a file calls every term of a class direct, none is taken for its heading', () => {
  const names = ['甲子', '乙丑', '丙寅', '丁卯'];
  const pairs = names.map((name) => stated(name, ['closeMatch'], 'A1', []));
  const { doubt } = cureFor(terms(names.join('\n')), classes('A1 历法'), ...pairs);
  expect(doubt.basis.id).not.toBe('beside-heading');
});

test('a term is no mere modifier in the name of its own study', () => {
  const cure = cureFor(
    terms('会计'),
    classes('F2 会计学'),
    agreed('会计', 'mappingRelation', 'F2')
  );
  expect(cure).toMatchObject({ edit: { relation: 'closeMatch' }, basis: { id: 'study-of' } });
});
