export { BY_ENTRY, tablesInNote } from './auxiliary.js';
export { build } from './build.js';
export type { Grounds } from './divisions.js';
export { explain, type Explanation } from './explain.js';
export { BY_SPAN, BY_SUBDIVISION, Schedule } from './schedule.js';
export { classesByFirstTerm, entriesOfString, numberForString, partsOfString } from './strings.js';
export { isBuiltOn, looksLikeNumber, numberKey, tidyNumber } from './writing.js';
export { describeGrounds, describeNumber } from './wording.js';
