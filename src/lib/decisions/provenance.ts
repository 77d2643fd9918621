import { relationsOf, type Pair } from '../core/pair.js';
import type { Relation } from '../core/relations.js';
import type { Provenance, Slots } from '../core/statement.js';
import { VERSION } from '../installation.js';

const TOOL: Slots = { mapping_tool: ['Duizhao'] };

/** The slots of what this version of the program chose. */
export const THIS_TOOL: Slots = { ...TOOL, mapping_tool_version: [VERSION] };

/** The grounds of a relation that the program chose. Only an inverse or the finer relation is reasoning. */
export function groundsOfTool(
  before: Pair | undefined,
  relation: Relation,
  confidence?: number
): Provenance {
  const follows = confidence === 1 && before && relationsOf(before).join() === relation;
  return { justification: follows ? 'LogicalReasoning' : 'CompositeMatching', slots: THIS_TOOL };
}

/** Workspaces hold automatic decisions that name no tool, and call every change of a relation reasoning. */
export function corrected(origin: Provenance): Provenance {
  const { automatic, slots, confidence, justification } = origin;
  if (!automatic || slots || !/^(?:LogicalReasoning|CompositeMatching)$/.test(justification ?? ''))
    return origin;
  if (justification === 'CompositeMatching' || confidence === 1) return { ...origin, slots: TOOL };
  return confidence === undefined
    ? { ...origin, justification: 'UnspecifiedMatching' }
    : { ...origin, justification: 'CompositeMatching', slots: TOOL };
}
