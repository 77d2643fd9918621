export { affectedBy, looseLinks } from './affected.js';
export {
  CODE_LIST,
  CODES,
  SEVERITIES,
  SEVERITY_NAMES,
  type Code,
  type Severity
} from './checks/index.js';
export { unmatchedSide } from './checks/no-match-clash.js';
export { confidenceInWords } from './cures/confidence.js';
export { describeCure, describeDoubt, type Cure, type Edit } from './cures/cure.js';
export { Cures } from './cures/index.js';
export { BY_IDENTIFIER } from './cures/likely.js';
export { describe, describeFault } from './describe.js';
export { Comparison, type ConceptChange, type EditionChanges } from './edition/comparison.js';
export { Counterparts, entryKeys } from './edition/counterparts.js';
export {
  endsOfFinding,
  findingId,
  pairFinding,
  pairOf,
  parseFindingId,
  type Finding,
  type Waiver
} from './finding.js';
export { Findings, findingsOfLink, findingsOfPair, type Counts } from './findings.js';
export { Links } from './links.js';
export { describeJudgement, outcomeName, type Outcome } from './outcomes.js';
export { groupKey, groupOf, patternOf, type FindingGroup, type Pattern } from './patterns.js';
export {
  agreement,
  LISTED_STATES,
  listedState,
  PAIR_STATES,
  pairState,
  shapeOf,
  STATE_NAMES,
  type ListedState,
  type PairState
} from './state.js';
export { checkAlone, checkVocabulary } from './vocabulary/index.js';
export { warningsFor } from './warnings.js';
export { claim, named, quoted, statedBy } from './wording.js';
