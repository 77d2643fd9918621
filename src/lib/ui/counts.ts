import { CODE_LIST, CODES, SEVERITIES, type Code } from '$lib/reconcile/checks/index.js';

/** Errors and warnings: what asks for work. */
export const flagged = (counts: Record<Code, number>): number =>
  CODE_LIST.reduce((sum, code) => sum + (CODES[code].severity === 'notice' ? 0 : counts[code]), 0);

/** The codes that occur, gravest first. */
export const codesFound = (counts: Record<Code, number>): Code[] =>
  SEVERITIES.flatMap((severity) =>
    CODE_LIST.filter((code) => CODES[code].severity === severity && counts[code] > 0)
  );
