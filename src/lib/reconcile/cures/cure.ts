import type { Alignment } from '../../core/alignment.js';
import type { Outdated, Pair } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';

import { claim, quoted } from '../wording.js';

/** Relations are read from source to target. */
export type Edit =
  | { kind: 'relate'; relation: Relation }
  | { kind: 'remove' }
  /** Replaces that end of the pair. */
  | { kind: 'move'; side: Side; to: string; relation: Relation }
  | { kind: 'add'; source: string; target: string; relation: Relation };

/** The evidence that a group of cures shares. */
export interface Basis {
  id: string;
  label: Phrase;
}

/** Evidence for a relation, read from the term to the class. Confidences are set, not measured. */
export interface Evidence extends Basis {
  relation: Relation;
  confidence: number;
  reason: Phrase;
}

/** What the rules made of a pair. */
export interface Examined {
  /** The side of the term. */
  side: Side;
  /** The id of the evidence. */
  rule: string;
  /** Names the cases that are alike, and so learn from each other. */
  kind: string;
}

export interface Cure {
  edit: Edit;
  confidence: number;
  reason: Phrase;
  basis?: Basis;
  /** Given when people's picks in like cases move the confidence, which stays at `most` or below. */
  learns?: Examined & { most: number };
}

/** The cures that need evidence or an index, for a check to choose from. */
export interface CureFinder {
  readonly alignment: Alignment;
  byEvidence(pair: Pair): Cure | undefined;
  /** Takes the pair's relation to another concept. A mapping that is there keeps its own. */
  moving(
    pair: Pair,
    side: Side,
    to: string | undefined,
    confidence: number,
    reason: Phrase
  ): Cure | undefined;
  /** Moves the end that nothing describes to the concept that was probably meant. */
  toLikelyConcept(pair: Pair, side: Side): Cure | undefined;
  toSuccessor(pair: Pair, outdated: Outdated): Cure | undefined;
  /** The usable class among these that bears the name of the pair's other end. */
  namesake(pair: Pair, side: Side, iris: string[]): string | undefined;
}

export const relate = (relation: Relation, confidence: number, reason: Phrase): Cure => ({
  edit: { kind: 'relate', relation },
  confidence,
  reason
});

export const remove = (confidence: number, reason: Phrase): Cure => ({
  edit: { kind: 'remove' },
  confidence,
  reason
});

export const REPLACEMENT_NAMED = phrase(
  'The schedule names this class as the replacement.',
  '分类表指明改入此类。'
);

/** What a cure would do, as an instruction. */
export function describeCure(
  alignment: Alignment,
  finding: { subject: string; object?: string },
  { edit }: Cure
): Phrase {
  if (edit.kind === 'remove') return phrase('Remove this mapping.', '删除此映射。');
  const ends = { source: finding.subject, target: finding.object ?? '' };
  if (edit.kind === 'move') ends[edit.side] = edit.to;
  const { source, target } = edit.kind === 'add' ? edit : ends;
  const { en, zh } = claim(
    quoted(alignment, source),
    edit.relation,
    quoted(alignment, target, 'target')
  );
  if (edit.kind === 'relate') return phrase(`State both ways that ${en}.`, `双向声明：${zh}。`);
  return edit.kind === 'add'
    ? phrase(`Add that ${en}.`, `增加映射：${zh}。`)
    : phrase(`State instead that ${en}.`, `改为：${zh}。`);
}
