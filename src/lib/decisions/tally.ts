import { figure, phrase, type Phrase } from '../core/phrase.js';

/** A share with its 95% interval. */
export interface Tally {
  judged: number;
  right: number;
  low: number;
  high: number;
}

const Z = 1.96;

/** Wilson's interval, which holds for small samples and for shares near 1. */
export function tallyOf(judgements: readonly { right: boolean }[]): Tally {
  const [judged, right] = [judgements.length, judgements.filter((one) => one.right).length];
  if (judged === 0) return { judged, right, low: 0, high: 1 };
  const middle = (right + (Z * Z) / 2) / (judged + Z * Z);
  const half =
    (Z * Math.sqrt((right * (judged - right)) / judged + (Z * Z) / 4)) / (judged + Z * Z);
  return {
    judged,
    right,
    low: right === 0 ? 0 : middle - half,
    high: right === judged ? 1 : middle + half
  };
}

/** Rounded outwards, so that it never claims more. */
export const intervalText = ({ low, high }: Tally): string =>
  `${Math.floor(100 * low)}–${Math.ceil(100 * high)}%`;

export function describeTally(tally: Tally): Phrase {
  const [right, judged, interval] = [
    figure(tally.right),
    figure(tally.judged),
    intervalText(tally)
  ];
  return phrase(
    `${right} of ${judged} right in a random sample (95% interval ${interval})`,
    `随机抽查 ${judged} 对，${right} 对正确（95% 区间 ${interval}）`
  );
}
