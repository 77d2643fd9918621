export { Alignment } from './core/alignment.js';
export { DuizhaoError, InputError } from './core/errors.js';
export { align, statementsOf } from './core/pairing.js';
