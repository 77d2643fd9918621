export { Matcher, STUDYING, type ProposeOptions } from './matcher.js';
export { mostSuspect } from './outliers.js';
export type { Model } from './ranking/model.js';
export type { Kept } from './indexes/kept.js';
