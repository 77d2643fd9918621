import type { LinkCheck } from './check.js';

// Every mapping on a cycle is reported, since any of them may be the wrong one.
export const cycle: LinkCheck = (from, to, holds, links) =>
  (holds('broadMatch') && links.isOnCycle(from, to)) ||
  (holds('narrowMatch') && links.isOnCycle(to, from));
