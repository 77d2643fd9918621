import type { Alignment } from '../../core/alignment.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import type { Relation } from '../../core/relations.js';
import type { Side } from '../../core/vocabulary.js';
import type { Finding } from '../finding.js';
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

export interface Cure {
  edit: Edit;
  confidence: number;
  reason: Phrase;
  basis?: Basis;
}

/** What a cure would do, as an instruction. */
export function describeCure(alignment: Alignment, finding: Finding, { edit }: Cure): Phrase {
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
