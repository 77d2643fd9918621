import { mayHold, sameWords, startsWith, type Test } from './phrasing.js';

const STUDY = /^(?:学|学?(?:总论|概论|通论))$/;
const HEAD_LAST = ['', 'en', 'de', 'nl'];
const PREPOSITION = /^ (?:of|in|for|on|and|der|des|im|für|fur|und) /;

export const studies: Test = (name, subject) =>
  mayHold(name, subject) &&
  name.key.startsWith(subject.key) &&
  STUDY.test(name.key.slice(subject.key.length));

/** As 学校 does in 学校管理. In Droit du travail the first word is the head. */
export const isQualifiedBy: Test = (name, first) =>
  startsWith(name, first) &&
  !studies(name, first) &&
  (name.han ||
    (HEAD_LAST.includes(name.language) && !PREPOSITION.test(name.text.slice(first.text.length))));

/** Not so in Chinese, nor across "of": 牛奶 is no 奶牛. */
export const isReordered: Test = (a, b) =>
  !a.han &&
  sameWords(a, b) &&
  !(a.text.includes(' of ') && b.text.includes(' of ') && a.key[0] !== b.key[0]);
