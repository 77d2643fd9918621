import { phrase, type Phrase } from '../../core/phrase.js';
import type { Cure } from './cure.js';

/** For a confidence that is not measured, and so is no percentage. */
export function confidenceInWords({
  confidence,
  measured
}: Pick<Cure, 'confidence' | 'measured'>): Phrase | undefined {
  if (measured) return undefined;
  if (confidence === 1) return phrase('follows from what is stated', '由已有声明推出');
  return confidence >= 0.8 ? phrase('likely', '很可能') : phrase('possible', '有可能');
}
