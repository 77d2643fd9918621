import { InputError } from '../core/errors.js';
import { phrase, type Language, type Phrase } from '../core/phrase.js';
import type { Relation } from '../core/relations.js';
import type { Side } from '../core/vocabulary.js';

// This module is safe to import in the browser.

export const PARENT_RULES = {
  stated: phrase('Only as the file states them', '只按文件中写明的'),
  numbers: phrase('From the class numbers', '据类号推出'),
  order: phrase('The nearest row above with a shorter number', '上方最近的、类号更短的一行'),
  none: phrase('No parents: a flat list', '没有上位类：平面列表')
} as const;
export type ParentRule = keyof typeof PARENT_RULES;
export const PARENT_RULE_NAMES = Object.keys(PARENT_RULES) as ParentRule[];

/** Those that the browser offers. */
export const ENCODINGS = ['utf-8', 'gb18030', 'big5', 'windows-1252', 'utf-16le'];

/** What a person can settle about how a file is read. What is left out is inferred. */
export interface Choices {
  /** Column kinds, or those of MARC fields, as `--columns` takes them. */
  columns?: string;
  encoding?: string;
  /** Resolves relative IRIs, and is the scheme under which a table's IRIs are minted. */
  base?: string;
  parents?: ParentRule;
  /** A mapping table's relations read from its second end to its first. */
  turn?: boolean;
  /** The vocabulary that a mapping table's "mapped from" columns name. */
  fromSide?: Side;
  /** What a class number, or a row of a mapping table, means when it has no relation. */
  bareRelation?: Relation;
}

/** One of several ways to read a file, with the choice that takes it. */
export interface Reading {
  text: Phrase;
  choice: Choices;
}

/** The file fits several readings, and a person must choose. */
export class Question extends InputError {
  constructor(
    file: string,
    line: number | undefined,
    reason: Phrase,
    readonly question: Phrase,
    readonly readings: Reading[]
  ) {
    super(file, line, reason);
  }
}

/** The browser's control for each option of the command line. */
export const CONTROLS = {
  encoding: phrase('Encoding', '编码'),
  base: phrase('The IRI to publish it under', '发布时使用的词表 IRI'),
  parents: phrase('Parents', '上位类'),
  ascii: phrase('ASCII identifiers only', '标识符只用 ASCII'),
  rejected: phrase('Rejections too', '包含已否决的映射'),
  turn: phrase('Turn the direction', '调转方向'),
  'from-side': phrase('The first end is in', '映射起点属于'),
  'bare-relation': phrase('Without a relation, it means', '未注明关系时视为')
} as const;
export type Flag = keyof typeof CONTROLS | 'columns';

const FLAG = new RegExp(
  ` ?[(（]--(?:source-|target-|catalogue-)?(columns|${Object.keys(CONTROLS).join('|')})(?: [^()（）]*)?[)）]`,
  'g'
);

/** Messages give an option in brackets, as in `(--encoding)`. The browser names its control there. */
export const withControls = (message: string, language: Language): string =>
  message.replace(FLAG, (_, flag: Flag) => {
    if (flag === 'columns') return '';
    const name = CONTROLS[flag][language];
    return language === 'zh' ? `（见“${name}”）` : ` (see “${name}”)`;
  });
