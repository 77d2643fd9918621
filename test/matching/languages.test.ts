import { describe, expect, test, vi } from 'vitest';
import { Alignment } from '../../src/lib/core/alignment.js';
import type { Concept } from '../../src/lib/core/concept.js';
import { Matcher } from '../../src/lib/matching/index.js';
import { Indexes } from '../../src/lib/matching/indexes/index.js';
import { glossesOf } from '../../src/lib/matching/translation/dictionary.js';
import { concept, label, pair, vocabulary, workspace } from './schemes.js';

const named = (language: string, texts: string): Concept[] =>
  texts
    .split(', ')
    .map((text) => ({ iri: text, kind: 'concept', labels: [label(text, 'pref', language)] }));
const between = (terms: Concept[], classes: Concept[], pairs = []) =>
  new Alignment(vocabulary(terms, false), vocabulary(classes, false), pairs);

const ENGLISH = named(
  'en',
  'Libraries, Water pollution, Air pollution, Pollution, Water prices, Air transport, Rail transport, Linux kernel, Kernel, Banks'
);

describe('Chinese against English', () => {
  const terms = named('zh', '图书馆, 圖書館, 空气污染, 铁路运输, Linux内核, 蝴蝶');
  const matcher = new Matcher(between(terms, ENGLISH));

  test.each([
    ['图书馆', 'Libraries'],
    ['圖書館', 'Libraries'],
    ['空气污染', 'Air pollution'],
    ['铁路运输', 'Rail transport'],
    ['Linux内核', 'Linux kernel']
  ])('%s is %s', (term, target) => {
    expect(matcher.propose(term)[0].target).toBe(target);
  });

  test('a full translation is a closeMatch, and the evidence shows it with its source', () => {
    const [first] = matcher.propose('图书馆');
    expect(first.relation).toBe('closeMatch');
    expect(first.evidence[0]).toEqual({
      en: 'By the dictionary CC-CEDICT: 图书馆 → library',
      zh: '据 CC-CEDICT 词典：图书馆 → library'
    });
    expect(matcher.languageNotice()?.en).toContain('CC-CEDICT (MDBG, CC BY-SA 4.0)');
  });

  test.each([
    ['劳工市场', 'Labour market', 'Labor market'],
    ['国际组织', 'International organisation', 'International organization'],
    ['购物中心', 'Shopping centre', 'Shopping center']
  ])('%s is %s as surely as %s', (term, ...spellings) => {
    const [british, american] = spellings.map(
      (text) =>
        new Matcher(between(named('zh', term), [...ENGLISH, ...named('en', text)])).propose(term)[0]
    );
    expect([british.target, british.relation]).toEqual([spellings[0], 'closeMatch']);
    expect(british.confidence).toBeGreaterThan(0.7 * american.confidence);
  });

  test('a term with no counterpart gets nothing that looks sure', () => {
    expect(matcher.propose('蝴蝶').filter(({ confidence }) => confidence > 0.2)).toEqual([]);
  });

  test('a class finds its term', () => {
    expect(matcher.propose('Air pollution', { side: 'target' })[0].source).toBe('空气污染');
  });

  test('English terms find Chinese classes, with or without language tags', () => {
    for (const language of ['en', '']) {
      const reversed = new Matcher(workspace({ terms: named(language, 'Insurance, Buddhism') }));
      expect(reversed.propose('Insurance')[0].target).toBe('F83');
      expect(reversed.propose('Buddhism')[0].target).toBe('B91');
    }
  });

  test('the dictionary is not read when the two sides share a language', () => {
    const entries = vi.fn(() => []);
    const bilingual = concept('图书馆', { labels: [label('Library', 'pref', 'en')] });
    for (const alignment of [
      between([bilingual], ENGLISH),
      workspace({ warm: true, terms: [concept('DNA')] })
    ]) {
      new Indexes(alignment, undefined, entries);
      expect(new Matcher(alignment).languageNotice()).toBeUndefined();
    }
    expect(entries).not.toHaveBeenCalled();
    new Indexes(between(terms, ENGLISH), undefined, entries);
    expect(entries).toHaveBeenCalledOnce();
  });

  test('cross-references, measure words and asides are no senses, and a name comes last', () => {
    const glosses = glossesOf([
      { simplified: '甲', pinyin: 'Jia3', english: ['surname Jia', 'Alphaville'] },
      {
        simplified: '甲',
        pinyin: 'jia3',
        english: ['to shield (in battle); a shell', 'CL:個|个[ge4]', 'variant of 乙[yi3]']
      }
    ]);
    expect(glosses.map(({ text }) => text)).toEqual(['shield', 'shell', 'Alphaville']);
  });
});

describe('translations that are nearly the same', () => {
  const CHINESE = named('zh', '图书馆, 水污染, 铁路运输, 通货膨胀, 失业, 旅游');
  function proposed(term: string, caption: string) {
    const [from, to, others] = /^[ -~]+$/.test(term)
      ? ['en', 'zh', CHINESE]
      : ['zh', 'en', ENGLISH];
    const matcher = new Matcher(between(named(from, term), [...named(to, caption), ...others]));
    return matcher.propose(term, { top: 20 }).find(({ target }) => target === caption);
  }
  const bothWays = (rows: string[][]) => rows.flatMap((row) => [row, row.toReversed()]);

  test.each(
    bothWays([
      ['非政府组织', 'Government organizations'],
      ['非金属', 'Metals'],
      ['反倾销', 'Dumping'],
      ['1型糖尿病', 'Type 2 diabetes'],
      ['19世纪文学', '20th century literature'],
      ['第二次世界大战', 'World War I'],
      ['维生素D', 'Vitamin A']
    ]).concat([['无机化学', 'Organic chemistry']])
  )('%s is not %s, and the evidence says why', (term, caption) => {
    const { relation, confidence, evidence } = proposed(term, caption);
    expect(relation).not.toBe('closeMatch');
    expect(confidence).toBeLessThan(0.5);
    expect(evidence.map(({ en }) => en).join()).toContain('But ');
  });

  test.each(
    bothWays([
      ['非政府组织', 'Non-governmental organizations'],
      ['无机化学', 'Inorganic chemistry'],
      ['2型糖尿病', 'Type 2 diabetes'],
      ['非洲历史', 'History of Africa'],
      ['通货膨胀', 'Inflation']
    ])
  )('%s is %s', (term, caption) => {
    const { relation, evidence } = proposed(term, caption);
    expect(relation).toBe('closeMatch');
    expect(evidence.map(({ en }) => en).join()).not.toContain('But ');
  });

  test.each([
    ['儿童心理学', 'Psychology'],
    ['Banks', '银行法']
  ])('%s is no closeMatch of %s, as a word is left over', (term, caption) => {
    expect(proposed(term, caption).relation).not.toBe('closeMatch');
  });

  test('the evidence quotes the sense that the caption has', () => {
    expect(proposed('Inflation', '通货膨胀').evidence[0].en).toContain('inflation → 通货膨胀');
  });

  test.each(['zh', ''])('an abbreviation tagged "%s" leaves its term to be translated', (tag) => {
    const term = concept('铁路运输', { labels: [label('RT', 'alt', tag)] });
    expect(new Matcher(between([term], ENGLISH)).propose(term.iri)[0].target).toBe(
      'Rail transport'
    );
  });
});

describe('two languages without a dictionary', () => {
  test.each([
    ['', 'en', 'Libraries'],
    ['ru', '', 'Libraries'],
    ['', '', 'Libraries'],
    ['', 'zh', '图书馆']
  ])('Cyrillic tagged "%s" has no way to "%s" %s', (from, to, caption) => {
    const matcher = new Matcher(between(named(from, 'Библиотеки'), named(to, caption)));
    expect(matcher.languageNotice()?.en).toContain('There is no dictionary');
  });

  test('untagged Cyrillic is taken for the Russian of the other side', () => {
    const matcher = new Matcher(between(named('', 'Библиотеки'), named('ru', 'Библиотеки')));
    expect(matcher.languageNotice()).toBeUndefined();
  });

  const asked = named('fi', 'ilman saastuminen');
  const taught = [
    ['veden saastuminen', 'Water pollution'],
    ['ilman kuljetus', 'Air transport'],
    ['saastuminen', 'Pollution']
  ];

  test('the matcher says that it has no way across', () => {
    const { en, zh } = new Matcher(between(asked, ENGLISH)).languageNotice() ?? {};
    expect(en).toMatch(/no label in English.*: 1, in Finnish.*only words that are spelt alike/);
    expect(zh).toMatch(/芬兰语.*英语.*没有词典/);
  });

  test('word pairs are learnt from bilingual labels', () => {
    const bilingual = taught.map(([fi, en]) => ({
      ...named('fi', fi)[0],
      labels: [label(fi, 'pref', 'fi'), label(en, 'pref', 'en')]
    }));
    const matcher = new Matcher(between([...asked, ...bilingual], ENGLISH));
    const [first] = matcher.propose('ilman saastuminen');
    expect(first.target).toBe('Air pollution');
    expect(first.evidence[0].en).toContain('ilman → air, saastuminen → pollution');
    expect(matcher.languageNotice()?.en).toContain('bilingual concepts (3)');
  });

  test('word pairs are learnt from each decision, and forgotten when it is undone', () => {
    const alignment = between([...asked, ...taught.flatMap(([fi]) => named('fi', fi))], ENGLISH);
    const matcher = new Matcher(alignment);
    const before = matcher.propose('ilman saastuminen');
    matcher.update(taught.map(([fi, en]) => alignment.set(pair(fi, en, 'closeMatch'))));
    expect(matcher.propose('ilman saastuminen')[0].target).toBe('Air pollution');
    matcher.update(taught.map(([fi, en]) => alignment.delete(fi, en)));
    expect(matcher.propose('ilman saastuminen')).toEqual(before);
  });

  test('a mapping does not translate its own term', () => {
    const alignment = between(named('fi', 'pankki'), ENGLISH);
    alignment.set(pair('pankki', 'Banks', 'closeMatch'));
    const found = new Matcher(alignment).propose('pankki', { includeMapped: true });
    expect(found.flatMap(({ evidence }) => evidence.map(({ en }) => en)).join()).not.toContain('→');
  });
});

describe('a target whose concepts are in different languages', () => {
  const chinese = named('zh', '图书馆, 银行, 铁路, 航空, 水价, 污染, 内核, 空气, 运输, 市场');
  const noticeOf = (terms, classes) => new Matcher(between(terms, classes)).languageNotice();

  test('the classes that the terms cannot reach are counted', () => {
    const { en, zh } = noticeOf(named('zh', '图书馆, 水污染'), [...chinese, ...ENGLISH]);
    expect(en).toMatch(
      /^Target concepts that share no language with the source: 10, in English\. They are not translated/
    );
    expect(zh).toMatch(/^有 10 个目标概念（英语）与源词表没有共同语种/);
  });

  test('beside a translation, those in a third language are', () => {
    const classes = [...ENGLISH, ...named('ru', 'Библиотеки, Банки')];
    expect(noticeOf(chinese, classes).en).toMatch(
      /CC-CEDICT.* Target concepts that share no language with the source: 2, in Russian\./
    );
  });

  test('a language that some of the terms have is within reach, and so is a year', () => {
    const mixed = [...chinese, ...ENGLISH.slice(0, 4)];
    expect(noticeOf(mixed, mixed).en).not.toContain('Target concepts');
    expect(noticeOf(chinese, [...chinese, ...named('zh', '2007, 2008')])).toBeUndefined();
  });

  test('classes with both languages, and a stray, need no notice', () => {
    const both = chinese.map((one, i) => ({
      ...ENGLISH[i],
      labels: [...one.labels, ...ENGLISH[i].labels]
    }));
    expect(noticeOf(chinese, [...both, ...chinese, ...named('en', 'Linux')])).toBeUndefined();
  });
});
