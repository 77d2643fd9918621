import type { LinkCheck } from './check.js';

// S27, which S41 extends to mappings
export const relatedClash: LinkCheck = (from, to, holds, links) =>
  holds('relatedMatch') && (links.isBelow(from, to) || links.isBelow(to, from));
