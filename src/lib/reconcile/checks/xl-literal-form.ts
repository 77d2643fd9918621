import { SKOSXL } from '../../core/namespaces.js';
import { phrase } from '../../core/phrase.js';
import { isLiteral } from '../../core/term.js';
import { notOne, plainLiteral } from '../vocabulary/literals.js';
import { TYPES } from '../vocabulary/types.js';
import type { Check } from './check.js';

export const xlLiteralForm: Check<'xl-literal-form'> = {
  code: 'xl-literal-form',
  severity: 'error',
  rule: 'S52',
  title: phrase('Literal form of a label', '标签文字形式不唯一'),
  explanation: phrase(
    'A SKOS-XL label has exactly one literal form.',
    'SKOS-XL 标签必须有且只有一个文字形式。'
  ),
  *inVocabulary({ triples, types }) {
    const forms = triples.objects(`${SKOSXL}literalForm`);
    for (let id = 0; id < types.length; id++) {
      if (!(types[id] & TYPES.label) || forms.get(id)?.size === 1) continue;
      const subject = triples.terms[id];
      const values = new Set([...(forms.get(id) ?? [])].map((o) => plainLiteral(triples.terms[o])));
      if (values.size === 1 || isLiteral(subject)) continue;
      yield { subject, values: [...values] };
    }
  },
  describe: (_, { subject, values = [] }) =>
    notOne(
      phrase(`The label ${subject}`, `标签 ${subject} `),
      values,
      phrase('literal form', '文字形式')
    )
};
