import type { Alignment } from '../core/alignment.js';
import type { Ends, Pair } from '../core/pair.js';
import type { Facts } from './checks/check.js';
import type { Code } from './checks/index.js';

export interface Finding extends Facts {
  code: Code;
}

export interface Waiver {
  reason: string;
  author: string;
  date: string;
}

// No IRI holds a tab, and unlike a line break it survives a form post unchanged.
export function findingId({
  code,
  subject,
  object = '',
  pair,
  side,
  detail = ''
}: Finding): string {
  const id = `${code}\t${subject}\t${object}`;
  return pair ? id : `${id}\t${side ?? ''}\t${detail.replace(/[\r\n]/g, encodeURIComponent)}`;
}

/** As much of a finding as its id tells. */
export function parseFindingId(id: string): Finding {
  const [code, subject = '', object = '', side, ...detail] = id.split('\t');
  const named = { code: code as Code, subject, ...(object && { object }) };
  if (side === undefined) return { ...named, pair: true };
  return { ...named, side: (side || undefined) as Facts['side'], detail: detail.join('\t') };
}

export const pairFinding = (code: Code, { source, target }: Ends): Finding => ({
  code,
  subject: source,
  object: target,
  pair: true
});

export const pairOf = (
  alignment: Alignment,
  { pair, subject, object = '' }: Facts
): Pair | undefined => pair && alignment.get(subject, object);

/** The concepts that a finding is listed under. A link outside pairs may lie on either side. */
export function endsOfFinding({ subject, object, pair, side }: Facts): Partial<Ends> {
  if (pair) return { source: subject, target: object };
  return side ? { [side]: subject } : { source: subject, target: subject };
}
