import type { Alignment } from '../../core/alignment.js';
import { usedWith } from '../../core/catalogue.js';
import { figure, phrase, type Phrase } from '../../core/phrase.js';
import { joined, quoted } from '../wording.js';
import type { Check, Facts } from './check.js';

const REASON = phrase(
  'The matcher ranks this concept far above the mapped one.',
  '该概念的匹配得分远高于现有映射。'
);

function verdict(alignment: Alignment, { likelier }: Facts): Phrase {
  if (!likelier) return phrase('Little speaks for this mapping.', '几乎没有证据支持这对映射。');
  const name = quoted(alignment, likelier, 'target');
  return phrase(`${name.en} fits far better.`, `${name.zh}明显更合适。`);
}

function inCatalogue(alignment: Alignment, { object = '', usage }: Facts): Phrase[] {
  if (!usage) return [];
  const own = usedWith(quoted(alignment, object, 'target'), usage.mapped, usage.records);
  const { name, records = 0 } = usage.rival ?? {};
  const rest = name
    ? phrase(
        `, and with “${name.en}” in ${figure(records)}`,
        `，${figure(records)} 条与“${name.zh}”同用`
      )
    : phrase('', '');
  const zh = own.zh.replace(' “', '“').replace('” ', '”');
  return [phrase(`In the catalogue it is ${own.en}${rest.en}.`, `书目中，${zh}${rest.zh}。`)];
}

/** The matcher finds these; see `findingsOfPair`. */
export const outlier: Check<'outlier'> = {
  code: 'outlier',
  severity: 'notice',
  rule: 'CNKOS 11.1.2',
  title: phrase('Unlikely mapping', '可疑映射'),
  explanation: phrase(
    'Judged by the labels and by the other mappings, this mapping is very unlikely. The most suspect come first.',
    '根据词形和其他映射判断，这对映射很可能有误。最可疑的排在最前。'
  ),
  describe: (alignment, facts) =>
    joined([verdict(alignment, facts), ...inCatalogue(alignment, facts)], ' ', ''),
  cure(pair, cures, { likelier, confidence = 0 }) {
    const cure = cures.moving(pair, 'target', likelier, confidence, REASON);
    return cure && { ...cure, measured: true };
  }
};
