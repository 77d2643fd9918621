import { CODE_LIST, CODES, SEVERITIES, type Code } from '$lib/reconcile/checks/index.js';

export const countFindings = (counts: Record<Code, number>): number =>
  CODE_LIST.reduce((sum, code) => sum + counts[code], 0);

/** The codes that occur, gravest first. */
export const codesFound = (counts: Record<Code, number>): Code[] =>
  SEVERITIES.flatMap((severity) =>
    CODE_LIST.filter((code) => CODES[code].severity === severity && counts[code] > 0)
  );
