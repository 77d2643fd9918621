import { phrase, type Phrase } from '../core/phrase.js';
import { isRelation, relationName, type Relation } from '../core/relations.js';
import type { Edit } from './cures/cure.js';

/** What a cure makes of its pair: that relation, or else the kind of edit. */
export type Outcome = Relation | Exclude<Edit['kind'], 'relate'>;

const EDITS = {
  remove: phrase('not mapped', '不作映射'),
  move: phrase('moved to another concept', '改到其他概念'),
  add: phrase('one more mapping', '增加一条映射')
};

export const outcomeName = (outcome: Outcome): Phrase =>
  isRelation(outcome) ? relationName(outcome) : EDITS[outcome];

/** What a person made of a suggestion in a sample. */
export function describeJudgement({ chosen, right }: { chosen?: Outcome; right: boolean }): Phrase {
  if (!chosen) return phrase('could not tell', '无法判断');
  const { en, zh } = outcomeName(chosen);
  return right ? phrase(`right: ${en}`, `正确：${zh}`) : phrase(`changed to ${en}`, `改为${zh}`);
}
