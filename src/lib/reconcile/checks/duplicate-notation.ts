import { phrase } from '../../core/phrase.js';
import { quoted } from '../wording.js';
import type { Check } from './check.js';

export const duplicateNotation: Check<'duplicate-notation'> = {
  code: 'duplicate-notation',
  severity: 'warning',
  rule: 'CNKOS 1.5.2, 8',
  title: phrase('Duplicate notation', '类号重复'),
  explanation: phrase(
    'A notation names one concept in its scheme. Each auxiliary table is a scheme of its own.',
    '同一概念体系内，一个类号只能标识一个概念；各附表分别视为独立的概念体系。'
  ),
  // Notations are compared as written: in some schemes 1.11 and 11.1, or A and a, are two classes.
  *inVocabulary({ vocabulary }) {
    const holders = new Map<string, string>();
    for (const { iri, notation, scheme = '' } of vocabulary.concepts.values()) {
      if (!notation) continue;
      const key = `${scheme}\t${notation}`;
      const first = holders.get(key);
      if (first === undefined) holders.set(key, iri);
      else yield { subject: iri, object: first, values: [notation] };
    }
  },
  describe(alignment, { subject, object = subject, side }) {
    const [a, b] = [quoted(alignment, subject, side), quoted(alignment, object, side)];
    return phrase(`${a.en} has the same notation as ${b.en}.`, `${a.zh}与${b.zh}的类号相同。`);
  }
};
