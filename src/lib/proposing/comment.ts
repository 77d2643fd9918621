import type { Language } from '../core/phrase.js';
import type { Proposal } from '../core/proposal.js';
import { relationName } from '../core/relations.js';

/** The evidence for a proposal as one line, if it was put in words. */
export function commentOn(
  { evidence, refinement }: Proposal,
  language: Language
): string | undefined {
  if (!evidence.length) return undefined;
  const sentences = evidence.map((text) => text[language]);
  if (refinement) {
    const [{ en, zh }, { reason }] = [relationName(refinement.relation), refinement];
    sentences.push(
      language === 'zh' ? `建议细化为${zh}：${reason.zh}` : `Probably ${en}: ${reason.en}`
    );
  }
  return sentences.join(language === 'zh' ? '；' : '; ');
}
