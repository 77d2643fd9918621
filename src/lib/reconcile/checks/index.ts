import type { Check } from './check.js';
import { alternativeTarget } from './alternative-target.js';
import { builtNumber } from './built-number.js';
import { classClash } from './class-clash.js';
import { conflict } from './conflict.js';
import { cycle } from './cycle.js';
import { dangling } from './dangling.js';
import { denied } from './denied.js';
import { discontinuedTarget } from './discontinued-target.js';
import { duplicateNotation } from './duplicate-notation.js';
import { exactClash } from './exact-clash.js';
import { indicativeTarget } from './indicative-target.js';
import { labelClash } from './label-clash.js';
import { noMatchClash } from './no-match-clash.js';
import { oneWay } from './one-way.js';
import { ontConstraint } from './ont-constraint.js';
import { outdated } from './outdated.js';
import { outlier } from './outlier.js';
import { redundant } from './redundant.js';
import { relatedClash } from './related-clash.js';
import { uneven } from './uneven.js';
import { unrefined } from './unrefined.js';
import { xlLiteralForm } from './xl-literal-form.js';

export { SEVERITIES, SEVERITY_NAMES, type Severity } from './check.js';

// The pages import this list, so a check leaves dictionaries and indexes to its `CureFinder`.
const LIST = [
  conflict,
  oneWay,
  uneven,
  dangling,
  unrefined,
  outdated,
  noMatchClash,
  denied,
  exactClash,
  relatedClash,
  cycle,
  discontinuedTarget,
  indicativeTarget,
  alternativeTarget,
  builtNumber,
  redundant,
  outlier,
  labelClash,
  xlLiteralForm,
  classClash,
  duplicateNotation,
  ontConstraint
] as const;

export type Code = (typeof LIST)[number]['code'];

export const CHECKS: readonly Check<Code>[] = LIST;
export const CODE_LIST: readonly Code[] = LIST.map(({ code }) => code);
export const CODES = Object.fromEntries(LIST.map((check) => [check.code, check])) as Record<
  Code,
  Check<Code>
>;
