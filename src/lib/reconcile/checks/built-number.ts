import type { Alignment } from '../../core/alignment.js';
import { ClassIndex, keyOfClass } from '../../core/building/classes.js';
import { isBuiltOn, numberKey } from '../../core/building/writing.js';
import type { Concept } from '../../core/concept.js';
import type { Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import type { Side, Vocabulary } from '../../core/vocabulary.js';
import { quoted } from '../wording.js';
import type { Check } from './check.js';

const IN_SPAN = phrase('The number lies in this span.', '该类号在此起止类号的范围内。');
const LISTED = phrase(
  'The schedule lists this class. Check that it means what the number was built for.',
  '分类表已列出此类，请核对其含义是否与组配该类号时相同。'
);

const finders = new WeakMap<Vocabulary, (number: string) => Concept | undefined>();

/** It remembers its answers, as a report words its findings after the workspace is closed. */
function classFinder(vocabulary: Vocabulary) {
  const known = finders.get(vocabulary);
  if (known) return known;
  const index = new ClassIndex(vocabulary);
  const hosts = new Map<string, Concept | undefined>();
  const find = (number: string) => {
    if (!hosts.has(number)) hosts.set(number, index.classOf(number));
    return hosts.get(number);
  };
  finders.set(vocabulary, find);
  return find;
}

/** The class that a pair's number falls under, if that is nearer than the pair's own. */
function nearerClass(alignment: Alignment, pair: Pair): { side: Side; host: Concept } | undefined {
  const number = pair.givenNumber;
  if (!number) return undefined;
  for (const side of ['target', 'source'] as const) {
    const concept = alignment.concept(side, pair[side]);
    if (!concept || concept.scheme || !isBuiltOn(number, concept)) continue;
    if (numberKey(number) === keyOfClass(concept)) return undefined;
    const host = classFinder(alignment[side])(number);
    // A scheme may give one number to two classes.
    return host && host.notation !== concept.notation ? { side, host } : undefined;
  }
  return undefined;
}

export const builtNumber: Check<'built-number'> = {
  code: 'built-number',
  severity: 'warning',
  rule: 'CNKOS 11.5',
  title: phrase('Number of another class', '类号属于其他类目'),
  explanation: phrase(
    'The mapping’s built number falls under a nearer class, such as a span or one that a new edition added.',
    '映射的组配类号属于更接近的类目，如起止类目或新版增加的类目。'
  ),
  inPair: (pair, { alignment }) => !pair.outdated && !!nearerClass(alignment, pair),
  describe(alignment, _, pair) {
    const found = pair && nearerClass(alignment, pair);
    if (!found) return undefined;
    const name = quoted(alignment, found.host.iri, found.side);
    return phrase(
      `${pair.givenNumber} falls under ${name.en}.`,
      `${pair.givenNumber} 属于${name.zh}。`
    );
  },
  cure(pair, cures) {
    const found = nearerClass(cures.alignment, pair);
    if (!found) return undefined;
    const { side, host } = found;
    return cures.moving(pair, side, host.iri, host.span ? 0.9 : 0.5, host.span ? IN_SPAN : LISTED);
  }
};
