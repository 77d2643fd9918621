export { Matcher, STUDYING } from './matcher.js';
export type { ProposeOptions } from './proposer.js';
export { mostSuspect } from './outliers.js';
export type { Model } from './ranking/model.js';
export type { Kept } from './indexes/kept.js';
