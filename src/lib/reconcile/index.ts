export {
  CODE_LIST,
  CODES,
  isCode,
  SEVERITIES,
  SEVERITY_NAMES,
  type Code,
  type Severity
} from './codes.js';
export { describeCure, type Cure, type Edit } from './cures/cure.js';
export { Cures } from './cures/index.js';
export { describe, describeFault } from './describe.js';
export type { ConceptChange, NamedConcept } from './edition/comparison.js';
export { planUpgrade, type UpgradePlan } from './edition/plan.js';
export { findingId, pairOf, type Finding } from './finding.js';
export { Findings } from './findings.js';
export type { Counts } from './ledger.js';
export { patternOf, type Pattern } from './patterns.js';
export { PAIR_STATES, pairState, stateName, type PairState } from './state.js';
export { checkAlone, checkVocabulary } from './vocabulary/index.js';
export { warningsFor } from './warnings.js';
export { claim, named, quoted, statedBy } from './wording.js';
