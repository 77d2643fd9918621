import { SKOSXL } from '../../core/namespaces.js';
import { isLiteral } from '../../core/term.js';
import type { VocabularyCheck } from './check.js';
import { plainLiteral } from './literals.js';
import { TYPES } from './types.js';

// S52
export const xlLiteralForm: VocabularyCheck = function* ({ triples, types }) {
  const forms = triples.objects(`${SKOSXL}literalForm`);
  for (let id = 0; id < types.length; id++) {
    if (!(types[id] & TYPES.label) || forms.get(id)?.size === 1) continue;
    const subject = triples.terms[id];
    const values = new Set([...(forms.get(id) ?? [])].map((o) => plainLiteral(triples.terms[o])));
    if (values.size === 1 || isLiteral(subject)) continue;
    yield { code: 'xl-literal-form', subject, values: [...values] };
  }
};
