import { denies } from '../../core/pair.js';
import { fromSource } from '../../core/pairing.js';
import { phrase } from '../../core/phrase.js';
import { inverse, relationName } from '../../core/relations.js';
import { joined } from '../wording.js';
import type { Check } from './check.js';

export const denied: Check<'denied'> = {
  code: 'denied',
  severity: 'error',
  rule: 'SSSOM predicate_modifier',
  title: phrase('Stated, and denied', '既有声明又被否定'),
  explanation: phrase(
    'One record states a relation that another denies. Choose a relation, or reject the pair.',
    '一条记录声明了某种关系，另一条却予以否定。请选定一种关系，或否决这对映射。'
  ),
  inAnyPair: (pair) =>
    !!pair.denied &&
    [...pair.forward, ...pair.backward.map(inverse)].some((relation) => denies(pair, relation)),
  describe: (_, __, pair) =>
    joined(
      (pair?.statements ?? [])
        .filter(({ negated }) => negated)
        .map((denial) => {
          const [who, { en, zh }] = [
            denial.author ?? denial.file,
            relationName(fromSource(denial))
          ];
          const whole = denial.relation === 'mappingRelation';
          return phrase(
            `${who} ${whole ? 'rejects the pair' : `denies ${en}`}.`,
            `${who} ${whole ? '否决了这对映射' : `否定了${zh}`}。`
          );
        }),
      ' ',
      ''
    )
};
