export { DuizhaoError } from './core/errors.js';
export type { Relation } from './core/relations.js';
export { check, propose, read, write } from './library/operations.js';
export type * from './library/types.js';
