export { evidenceAffectedBy } from './affected.js';
export type { Basis } from './evidence.js';
export { RelationJudge, type Verdict } from './judge.js';
export { BY_CAPTION, namesOrLists } from './label-parts.js';
export { learnRelations, untaught, type RelationModel } from './model.js';
export { agreedType } from './types.js';
export type { Captioned } from './surroundings.js';
