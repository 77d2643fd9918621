export { Matcher, type ProposeOptions } from './matcher.js';
export type { Model } from './ranking/model.js';
