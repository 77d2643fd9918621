import { caption, displayName } from '../concept.js';
import { phrase, type Language, type Phrase } from '../phrase.js';
import type { Grounds } from './divisions.js';
import type { Explanation, Reading } from './explain.js';

export function describeGrounds(grounds: Grounds, language: Language): string {
  if (grounds.by === 'marks') return phrase('by its mark', '据区分符号')[language];
  const name = displayName(grounds.concept, language);
  const said: Record<typeof grounds.by, Phrase> = {
    stated: phrase(`${name} is divided by it`, `${name} 依此表复分`),
    caption: phrase(`inferred from the caption of ${name}`, `据 ${name} 的类名推断`),
    listed: phrase(`inferred from ${name}`, `比照 ${name} 推断`)
  };
  return said[grounds.by][language];
}

function describeReading({ base, parts }: Reading, language: Language): string {
  const said = parts.map(({ text, concept, table, grounds }) => {
    if (!concept) return phrase(`${text} (not explained)`, `${text}（无法解释）`)[language];
    const name = `${text} ${caption(concept, language)}`;
    if (!table) return name;
    const isInferred = grounds?.by === 'caption' || grounds?.by === 'listed';
    return phrase(
      `${name} (${table.title}${isInferred ? ', inferred' : ''})`,
      `${name}（${table.title}${isInferred ? '，推断' : ''}）`
    )[language];
  });
  return [displayName(base, language), ...said].join(' + ');
}

/** In one line: `R-092 = R-09 医学史 + 2 中国 (世界地区表)`. */
export const describeNumber = ({ number, readings }: Explanation, language: Language): string =>
  `${number} = ${readings
    .map((reading) => describeReading(reading, language))
    .join(phrase('; or ', '；或 ')[language])}`;
