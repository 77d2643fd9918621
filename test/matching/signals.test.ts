import { describe, expect, test } from 'vitest';
import type { Concept } from '../../src/lib/core/concept.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { concept, label, pair, rejection, workspace, type Setting } from './schemes.js';

const note = (text: string) => ({ notes: [{ kind: 'scopeNote', text }] });

describe.each([
  ['the shipped weights', false],
  ['weights trained on the workspace', true]
])('with %s', (_, warm) => {
  function ranking(term: Concept, setting: Setting = {}) {
    const matcher = new Matcher(
      workspace({ ...setting, warm, terms: [term, ...(setting.terms ?? [])] })
    );
    expect(matcher.train().examples > 0).toBe(warm);
    const proposals = matcher.propose(term.iri, { top: 50 });
    const of = (target: string) => proposals.find((proposal) => proposal.target === target);
    return {
      order: proposals.map(({ target }) => target),
      first: proposals[0]?.target,
      confidence: (target: string) => of(target)?.confidence ?? 0,
      evidence: (target: string) => of(target)?.evidence.map(({ en }) => en)
    };
  }

  test.each([
    ['traditional characters', concept('環境保護'), 'X2'],
    ['an alternative label', concept('巴士', { labels: [label('客车', 'alt')] }), 'U41'],
    ['a hidden label', concept('卡车', { labels: [label('货车', 'hidden')] }), 'U42'],
    ['one character', concept('鱼'), 'Q952'],
    ['a qualifier for the plant', concept('杜鹃(植物)'), 'Q941'],
    ['a qualifier for the animal', concept('杜鹃（动物）'), 'Q951'],
    ['an item of a caption that lists', concept('卫生'), 'R'],
    ['the ancestors of a bare caption', concept('教育理论'), 'G41'],
    ['the parts of a string', concept('农业经济\\日本'), 'F33'],
    ['the parts of a string with hyphens', concept('企业经济-中国'), 'F22']
  ])('a term finds its class by %s', (_, term, expected) => {
    expect(ranking(term).first).toBe(expected);
  });

  test('a caption counts for more as the head word than inside the term', () => {
    const [head, inside] = [ranking(concept('远洋轿车')), ranking(concept('远洋轿车厂长'))];
    expect(head.confidence('U43')).toBeGreaterThan(inside.confidence('U43'));
    expect(head.evidence('U43')).toContain('“远洋轿车” ends in the head word “轿车”');
  });

  test('an English label matches in any case and width', () => {
    const term = concept('大巴', { labels: [label('ＣＯＡＣＨＥＳ', 'pref', 'en')] });
    const found = ranking(term, { classes: { U41: { labels: [label('Coach', 'pref', 'en')] } } });
    expect(found.first).toBe('U41');
    expect(found.evidence('U41')).toContain('Both are called “Coach”');
  });

  test('pinyin finds the class of a term written with a wrong character', () => {
    const term = concept('叫车', { labels: [label('jiào chē', 'alt', 'pinyin')] });
    const classes = { U43: { labels: [label('Jiao che', 'alt', 'pinyin')] } };
    expect(ranking(term, { classes }).first).toBe('U43');
    expect(ranking(term, { classes }).confidence('U43')).toBeGreaterThan(
      2 * ranking(term).confidence('U43')
    );
  });

  test('a note "X 入此" points to its class', () => {
    const classes = { X3: note('总论焚烧、填埋的著作入此。') };
    expect(ranking(concept('填埋')).first).not.toBe('X3');
    const found = ranking(concept('填埋'), { classes });
    expect(found.first).toBe('X3');
    expect(found.evidence('X3')).toContain(
      'The note at X3 废物处理 says “总论焚烧、填埋的著作入此”'
    );
  });

  test('a note "X 入 G44" points there and away from its own class', () => {
    const term = concept('学习心理学');
    const plain = ranking(term);
    const noted = ranking(term, { classes: { B8: note('普通心理学入此；学习心理学入 G44。') } });
    expect(plain.first).not.toBe('G44');
    expect(noted.first).toBe('G44');
    expect(noted.confidence('B8')).toBeLessThan(plain.confidence('B8') / 5);
  });

  test('a string without a label is read from ckos:coordinationOf', () => {
    const string: Concept = {
      iri: '_:s',
      kind: 'compound',
      labels: [],
      parts: ['农业经济', '中国']
    };
    expect(ranking(string, { terms: [concept('农业经济'), concept('中国')] }).first).toBe('F32');
  });

  test('a person goes to biography, in the field that the note names', () => {
    const facts = note('汉末著名医学家。');
    expect(ranking(concept('张仲景', { ...facts, kind: 'person' })).first).toBe('K81');
    expect(ranking(concept('张仲景')).order).not.toContain('K81');
  });

  test('a place goes to geography', () => {
    expect(ranking(concept('峨眉山', { kind: 'location' })).order.slice(0, 2)).toContain('K9');
    expect(ranking(concept('峨眉山')).order).not.toContain('K9');
  });

  test('a period goes to the class of its years', () => {
    expect(ranking(concept('贞观(627-649)', { kind: 'time' })).first).toBe('K22');
    expect(ranking(concept('康熙(1662-1722)', { kind: 'time' })).first).toBe('K23');
  });

  test('a string about a province belongs under its country, not under another', () => {
    const terms = [
      concept('中国', { kind: 'location' }),
      concept('日本', { kind: 'location' }),
      concept('四川', { kind: 'location', broader: ['中国'] })
    ];
    const found = ranking(concept('农业经济\\四川'), { terms });
    expect(found.order.slice(0, 2)).toContain('F32');
    expect(found.evidence('F32')).toContain('The term’s place lies in 中国');
    const term = concept('日本企业\\四川');
    const abroad = ranking(term, { terms });
    expect(abroad.confidence('F23')).toBeLessThan(0.7 * ranking(term).confidence('F23'));
    expect(abroad.evidence('F23')).toContain('Against: this class is about 日本');
  });

  test.each(['broader', 'narrower', 'related'])('the class of a %s term is proposed', (link) => {
    const setting = { terms: [concept('舢板')], pairs: [pair('舢板', 'U61')] };
    expect(ranking(concept('独木舟', { [link]: ['舢板'] }), setting).first).toBe('U61');
    expect(ranking(concept('独木舟'), setting).order).not.toContain('U61');
  });

  test('a subclass with the term’s own name comes before the class of its broader term', () => {
    const setting = { terms: [concept('汽车')], pairs: [pair('汽车', 'U4', 'closeMatch')] };
    const { first, order } = ranking(concept('轿车', { broader: ['汽车'] }), setting);
    expect([first, order.includes('U4')]).toEqual(['U43', true]);
  });

  test('the branch that a broader term equals comes before a class that shares a character', () => {
    const setting = { terms: [concept('汽车')], pairs: [pair('汽车', 'U4', 'closeMatch')] };
    expect(ranking(concept('面包车', { broader: ['汽车'] }), setting).first).toMatch(/^U4/);
  });

  test('an unmapped broader term speaks through its label', () => {
    const found = ranking(concept('依维柯', { broader: ['客车'] }), { terms: [concept('客车')] });
    expect(found.first).toBe('U41');
  });

  test('mapped terms lead a similar one to a class that shares no word with it', () => {
    const names = ['垃圾焚烧', '垃圾填埋', '生活垃圾'];
    const setting = {
      terms: names.map((name) => concept(name)),
      pairs: names.map((name) => pair(name, 'X3'))
    };
    const found = ranking(concept('建筑垃圾'), setting);
    expect(found.first).toBe('X3');
    expect(found.evidence('X3')?.[0]).toMatch(/^3 similar terms are in this class: 生活垃圾, /);
  });

  test('a rejection counts against the class for a similar term', () => {
    const [term, terms] = [concept('玩具货车模型'), [concept('玩具货车')]];
    const after = ranking(term, { terms, pairs: [rejection('玩具货车', 'U42')] });
    expect(after.confidence('U42')).toBeLessThan(0.7 * ranking(term, { terms }).confidence('U42'));
    expect(after.evidence('U42')).toContain('Against: this class was rejected for 玩具货车');
  });

  test.each([
    ['a link', { successors: ['X3'] }],
    ['a note', note('<停用；4 版改入 X3>')]
  ])('a discontinued class gives way to the successor that %s names', (_, facts) => {
    const found = ranking(concept('公用事业'), {
      classes: { F42: { entryType: 'discontinued', ...facts } }
    });
    expect(found.first).toBe('X3');
    expect(found.order).not.toContain('F42');
    expect(found.evidence('X3')?.[0]).toBe('It replaces the discontinued class {F42} 公用事业');
  });

  test('an alternative class comes right after its regular class', () => {
    const found = ranking(concept('生物工程'), {
      classes: { Q8: { entryType: 'alternative', regular: ['R2'] } }
    });
    expect(found.order.slice(0, 2)).toEqual(['R2', 'Q8']);
  });
});
