import { phrase, type Phrase } from '../../core/phrase.js';
import { isLiteral } from '../../core/term.js';
import { TYPES, type TypeName } from '../vocabulary/types.js';
import { joined, quoted } from '../wording.js';
import type { Check } from './check.js';

const DISJOINT: [rule: string, TypeName, TypeName][] = [
  ['S9', 'concept', 'scheme'],
  ['S37', 'concept', 'collection'],
  ['S37', 'scheme', 'collection'],
  ['S48', 'concept', 'label'],
  ['S48', 'scheme', 'label'],
  ['S48', 'collection', 'label'],
  ['O1', 'descriptor', 'entryTerm']
];

const TYPE_NAMES: Record<TypeName, Phrase> = {
  concept: phrase('a concept', '概念'),
  scheme: phrase('a concept scheme', '概念体系'),
  collection: phrase('a collection', '集合'),
  label: phrase('a label', '标签'),
  descriptor: phrase('a descriptor', '正式主题词'),
  entryTerm: phrase('an entry term', '入口词')
};

export const classClash: Check<'class-clash'> = {
  code: 'class-clash',
  severity: 'error',
  rule: 'S9, S37, S48, O1',
  title: phrase('Disjoint types', '资源类型冲突'),
  explanation: phrase(
    'A resource is only one of concept, scheme, collection and label, and a descriptor is never an entry term.',
    '一个资源只能是概念、概念体系、集合、标签中的一种；正式主题词不能同时是入口词。'
  ),
  *inVocabulary({ triples, types }) {
    for (let id = 0; id < types.length; id++) {
      const bits = types[id];
      const several = (bits & (bits - 1)) !== 0;
      if (!several || isLiteral(triples.terms[id])) continue;
      const broken = DISJOINT.filter(([, one, other]) => bits & TYPES[one] && bits & TYPES[other]);
      if (broken.length === 0) continue;
      yield {
        subject: triples.terms[id],
        detail: [...new Set(broken.map(([rule]) => rule))].join(', '),
        values: [...new Set(broken.flatMap(([, ...names]) => names))]
      };
    }
  },
  describe(alignment, { subject, side, detail, values = [] }) {
    const name = quoted(alignment, subject, side);
    const types = joined(
      values.map((type) => TYPE_NAMES[type as TypeName]),
      ' and ',
      '和'
    );
    return phrase(
      `${name.en} is declared or used as ${types.en} (${detail}).`,
      `${name.zh}同时被声明为或用作${types.zh}（${detail}）。`
    );
  }
};
