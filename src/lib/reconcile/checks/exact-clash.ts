import type { LinkCheck } from './check.js';

// S46, with S43 for narrowMatch and S45 for chains
export const exactClash: LinkCheck = (from, to, holds, links) =>
  (holds('broadMatch') || holds('narrowMatch') || holds('relatedMatch')) &&
  links.same(to).length > 0 &&
  links.equalsOf(to).has(from);
