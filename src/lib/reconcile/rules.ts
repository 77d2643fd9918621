import { phrase, type Language, type Phrase } from '../core/phrase.js';

// What the rule numbers of the checks stand for. This module is safe to import in the browser.

const RULES: Partial<Record<string, Phrase>> = {
  S9: phrase('A concept is not a concept scheme.', '概念不能同时是概念体系。'),
  S13: phrase(
    'One text is not two kinds of label of a concept.',
    '同一文字不能兼作一个概念的两种名称。'
  ),
  S14: phrase(
    'A concept has one preferred label in each language.',
    '一个概念在每种语言中只有一个正式名称。'
  ),
  S24: phrase(
    'What is above a broader concept is broader too.',
    '上位概念的上位概念也是上位概念。'
  ),
  S27: phrase(
    'A concept is not related to one above or below it.',
    '有上下位关系的概念不能又是相关关系。'
  ),
  S37: phrase('A collection is neither a concept nor a scheme.', '集合不能同时是概念或概念体系。'),
  S41: phrase(
    'broadMatch, narrowMatch and relatedMatch count as broader, narrower and related.',
    '上位映射、下位映射、相关映射分别算作上位、下位、相关关系。'
  ),
  S43: phrase('narrowMatch is broadMatch read from the other end.', '上位映射反过来就是下位映射。'),
  S44: phrase(
    'relatedMatch, closeMatch and exactMatch hold both ways.',
    '相关映射、近似映射、准确映射都是双向成立的。'
  ),
  S45: phrase(
    'exactMatch carries over a chain of concepts.',
    '甲与乙、乙与丙是准确映射，则甲与丙也是。'
  ),
  S46: phrase(
    'exactMatch excludes broadMatch and relatedMatch.',
    '准确映射不能与上位映射或相关映射并存。'
  ),
  S48: phrase(
    'A label is no concept, scheme or collection.',
    '标签不能同时是概念、概念体系或集合。'
  ),
  S52: phrase('A label has exactly one text.', '一个标签有且只有一种写法。'),
  S58: phrase(
    'One SKOS-XL label is not of two kinds for a concept.',
    '同一 SKOS-XL 标签不能兼作一个概念的两种名称。'
  ),
  C7: phrase('An alternative class names its regular class.', '交替类目指向其宜入的使用类目。'),
  C20: phrase('A class may name the class to use in its place.', '类目可以指明应改入的类目。'),
  O1: phrase(
    'A descriptor is no entry term, and has one pinyin.',
    '正式主题词不能同时是入口词，且只有一个汉语拼音。'
  ),
  O8: phrase(
    'A broader link runs one way, and never to itself.',
    '上位关系是单向的，也不能指向自身。'
  ),
  'O8–O36': phrase(
    'Relations between terms exclude each other, and all but “related” run one way.',
    '词间关系不能并存，除参见关系外都是单向的。'
  ),
  '1.5.2': phrase('How the identifiers of concepts are made and kept.', '概念标识的构成与沿用。'),
  '8': phrase(
    'A class number identifies one concept in its scheme.',
    '一个类号在同一概念体系中只标识一个概念。'
  ),
  '11.1.2': phrase(
    'How the mapping relations apply to terms and classes.',
    '各种映射关系在主题词与类目之间的用法。'
  ),
  '11.1.3': phrase(
    'How a concept is linked to its form in an earlier edition.',
    '新旧版本概念之间的链接。'
  ),
  '11.5': phrase(
    'How direct and indirect correspondences are stated in both directions and refined, and which class a built number is mapped to.',
    '直接对应、间接对应的双向声明及其细化，以及组配类号应映射到哪个类目。'
  ),
  '12.1': phrase(
    'Alternative, discontinued and indicative classes.',
    '交替类目、停用类目和指示性类目。'
  ),
  '12.4': phrase('Spans of class numbers.', '类号范围。'),
  'SSSOM NoTermFound': phrase(
    'A record that a concept has no match.',
    '表示某概念没有对应的记录。'
  ),
  'SSSOM predicate_modifier': phrase(
    'A record that a relation does not hold.',
    '表示某种关系不成立的记录。'
  )
};

const STANDARDS: Partial<Record<string, string>> = { S: 'SKOS ', C: 'CNKOS ', O: 'OntoThesaurus ' };

/** A line for each number in a check's `rule`. */
export const explainRule = (rule: string, language: Language): string =>
  rule
    .split(', ')
    .map((cited) => {
      const number = cited.replace('CNKOS ', '');
      const standard = /^\d/.test(number) ? 'CNKOS ' : /^.\d/.test(number) && STANDARDS[number[0]];
      return `${standard || ''}${number}${language === 'zh' ? '：' : ': '}${RULES[number]?.[language] ?? ''}`;
    })
    .join('\n');
