import type { Alignment } from '../../core/alignment.js';
import type { Outdated, Pair } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';
import type { Basis, Verdict } from '../../matching/relations/index.js';
import { claim, quoted } from '../wording.js';

/** Relations are read from source to target. */
export type Edit =
  | { kind: 'relate'; relation: Relation }
  | { kind: 'remove' }
  /** Replaces that end of the pair. */
  | { kind: 'move'; side: Side; to: string; relation: Relation }
  | { kind: 'add'; source: string; target: string; relation: Relation };

export interface Cure {
  edit: Edit;
  confidence: number;
  /** The confidence comes from a calibrated model. Otherwise it is set by rule, or 1 by logic. */
  measured?: true;
  reason: Phrase;
  basis?: Basis;
  /** The edit follows from what is stated, but the model finds this relation far likelier. */
  doubt?: Verdict;
}

/** The cures that need evidence or an index, for a check to choose from. */
export interface CureFinder {
  readonly alignment: Alignment;
  byEvidence(pair: Pair): Cure | undefined;
  /** States the pair's one relation both ways. */
  asStated(pair: Pair, reason: Phrase): Cure;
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

export function describeDoubt(
  alignment: Alignment,
  { subject, object = '' }: { subject: string; object?: string },
  { relation, reason }: Verdict
): Phrase {
  const { en, zh } = claim(
    quoted(alignment, subject),
    relation,
    quoted(alignment, object, 'target')
  );
  return phrase(
    `The stated relation itself is doubtful. It is far likelier that ${en}. ${reason.en}`,
    `所声明的关系本身存疑，更可能是：${zh}。${reason.zh}`
  );
}
