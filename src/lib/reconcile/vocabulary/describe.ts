import type { Alignment } from '../../core/alignment.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { isLiteral, parseLiteral } from '../../core/term.js';
import type { Side } from '../../core/vocabulary.js';
import type { Finding } from '../finding.js';
import { shortestPath } from '../walks.js';
import { joined, quoted } from '../wording.js';
import { broaderIn } from './hierarchy.js';

const LONGEST_ROUTE = 12;

/** The concepts along a way, with the middle of a very long one counted and not named. */
export function route(alignment: Alignment, path: readonly string[], side?: Side): Phrase {
  const names = (iris: readonly string[]) => iris.map((iri) => quoted(alignment, iri, side));
  if (path.length <= LONGEST_ROUTE) return joined(names(path));
  const skipped = figure(path.length - 10);
  const gap = phrase(`${skipped} more`, `另 ${skipped} 个概念`);
  return joined([...names(path.slice(0, 8)), gap, ...names(path.slice(-2))]);
}

const WORDS: Record<string, Phrase> = {
  prefLabel: phrase('a preferred label', '首选标签'),
  altLabel: phrase('an alternative label', '可选标签'),
  hiddenLabel: phrase('a hidden label', '隐藏标签'),
  concept: phrase('a concept', '概念'),
  scheme: phrase('a concept scheme', '概念体系'),
  collection: phrase('a collection', '集合'),
  label: phrase('a label', '标签'),
  descriptor: phrase('a descriptor', '正式主题词'),
  entryTerm: phrase('an entry term', '入口词')
};

const words = (names: string[]): Phrase =>
  joined(
    names.map((name) => WORDS[name]),
    ' and ',
    '和'
  );

function texts(terms: string[]): Phrase {
  const shown = terms.map((term) => {
    if (!isLiteral(term)) return term;
    const { text, language } = parseLiteral(term);
    return language ? `“${text}”@${language}` : `“${text}”`;
  });
  return phrase(shown.join(', '), shown.join('、'));
}

function notOne(name: Phrase, values: string[], what: Phrase): Phrase {
  if (values.length === 0)
    return phrase(`${name.en} has no ${what.en}.`, `${name.zh}没有${what.zh}。`);
  const list = texts(values);
  return phrase(
    `${name.en} has more than one ${what.en}: ${list.en}.`,
    `${name.zh}有多个${what.zh}：${list.zh}。`
  );
}

function ontFault({ detail, values = [] }: Finding, a: Phrase, b: Phrase): Phrase {
  if (detail === 'pinyin') return notOne(a, values, phrase('pinyin', '汉语拼音'));
  const properties = joined(
    values.map((value) =>
      value.startsWith('^')
        ? phrase(`the inverse of ont:${value.slice(1)}`, `ont:${value.slice(1)} 的逆关系`)
        : phrase(`ont:${value}`, `ont:${value}`)
    ),
    ' and '
  );
  if (detail === 'irreflexive') {
    return phrase(
      `${a.en} is linked to itself by ${properties.en}.`,
      `${a.zh}通过 ${properties.zh} 指向自身。`
    );
  }
  const why =
    detail === 'asymmetric'
      ? phrase('so a one-way relation runs both ways', '违反非对称性')
      : phrase('which exclude each other (O36)', '这些属性两两不相交（O36）');
  return phrase(
    `${a.en} is linked to ${b.en} by ${properties.en}, ${why.en}.`,
    `${a.zh}到${b.zh}同时有 ${properties.zh}，${why.zh}。`
  );
}

/** The message of a finding inside one vocabulary. */
export function describeInside(alignment: Alignment, finding: Finding): Phrase | undefined {
  const { subject, object = subject, side = 'source', detail = '', values = [] } = finding;
  const [a, b] = [quoted(alignment, subject, side), quoted(alignment, object, side)];
  switch (finding.code) {
    case 'cycle': {
      const ring = route(alignment, values, side);
      return phrase(
        `Going up the hierarchy leads in a circle: ${ring.en}.`,
        `沿上位关系形成循环：${ring.zh}。`
      );
    }
    case 'related-clash': {
      const path = shortestPath(subject, object, broaderIn(alignment[side])) ?? [subject, object];
      const up = route(alignment, path, side);
      return phrase(
        `${a.en} is related to ${b.en} and also lies under it: ${up.en}.`,
        `${a.zh}与${b.zh}既是相关关系，又是等级关系：${up.zh}。`
      );
    }
    case 'label-clash': {
      if (detail.startsWith('S14')) {
        return notOne(a, values, phrase('preferred label in one language', '同一语言的首选标签'));
      }
      const [text, kinds] = [texts(values.slice(0, 1)), words(values.slice(1))];
      return phrase(
        `${a.en} has ${text.en} as ${kinds.en}.`,
        `${a.zh}把${text.zh}同时用作${kinds.zh}。`
      );
    }
    case 'xl-literal-form':
      return notOne(
        phrase(`The label ${subject}`, `标签 ${subject} `),
        values,
        phrase('literal form', '文字形式')
      );
    case 'class-clash': {
      const types = words(values);
      return phrase(
        `${a.en} is declared or used as ${types.en} (${detail}).`,
        `${a.zh}同时被声明为或用作${types.zh}（${detail}）。`
      );
    }
    case 'duplicate-notation':
      return phrase(`${a.en} has the same notation as ${b.en}.`, `${a.zh}与${b.zh}的类号相同。`);
    case 'ont-constraint':
      return ontFault(finding, a, b);
    default:
      return undefined;
  }
}
