import type { Alignment } from '../core/alignment.js';
import type { Pair } from '../core/pair.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { SIDES, type Side } from '../core/vocabulary.js';
import { CODES } from './checks/index.js';
import type { Finding } from './finding.js';
import { Links } from './links.js';
import { joined, statedBy } from './wording.js';

const SPEAKERS: Record<Side, Phrase> = {
  source: phrase('The source', '源词表'),
  target: phrase('The target', '目标词表')
};

function bothStatements(alignment: Alignment, pair: Pair): Phrase {
  const sentences = SIDES.map((side) => {
    const [who, what] = [SPEAKERS[side], statedBy(alignment, pair, side)];
    return what
      ? phrase(`${who.en} says that ${what.en}.`, `${who.zh}称${what.zh}。`)
      : phrase(`${who.en} says nothing.`, `${who.zh}未作声明。`);
  });
  return joined(sentences, ' ', '');
}

const pairIn = (alignment: Alignment, { pair, subject, object = '', assuming }: Finding) =>
  pair && new Links(alignment, assuming).pair(subject, object);

/** What is wrong, apart from what the two sides state. The states of a pair need no more words. */
export const describeFault = (alignment: Alignment, finding: Finding): Phrase | undefined =>
  CODES[finding.code].describe?.(alignment, finding, pairIn(alignment, finding));

/** The message of a finding: what each side states, as sentences, and what is wrong with it. */
export function describe(alignment: Alignment, finding: Finding): Phrase {
  const pair = pairIn(alignment, finding);
  const parts = [pair && bothStatements(alignment, pair), describeFault(alignment, finding)];
  const known = parts.filter((part) => part !== undefined);
  return known.length ? joined(known, ' ', '') : CODES[finding.code].explanation;
}
