import { isLiteral } from '../../core/term.js';
import type { VocabularyCheck } from './check.js';
import { TYPES, type TypeName } from './types.js';

const DISJOINT: [rule: string, TypeName, TypeName][] = [
  ['S9', 'concept', 'scheme'],
  ['S37', 'concept', 'collection'],
  ['S37', 'scheme', 'collection'],
  ['S48', 'concept', 'label'],
  ['S48', 'scheme', 'label'],
  ['S48', 'collection', 'label'],
  ['O1', 'descriptor', 'entryTerm']
];

export const classClash: VocabularyCheck = function* ({ triples, types }) {
  for (let id = 0; id < types.length; id++) {
    const bits = types[id];
    const several = (bits & (bits - 1)) !== 0;
    if (!several || isLiteral(triples.terms[id])) continue;
    const broken = DISJOINT.filter(([, one, other]) => bits & TYPES[one] && bits & TYPES[other]);
    if (broken.length === 0) continue;
    yield {
      code: 'class-clash',
      subject: triples.terms[id],
      detail: [...new Set(broken.map(([rule]) => rule))].join(', '),
      values: [...new Set(broken.flatMap(([, ...names]) => names))]
    };
  }
};
