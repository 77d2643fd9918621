import type { Alignment } from '../core/alignment.js';
import type { EditionChange } from '../core/pair.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { finest, relationName, type Relation } from '../core/relations.js';
import { CODES, type Code } from './checks/index.js';
import type { Cure } from './cures/cure.js';
import type { Cures } from './cures/index.js';
import { pairOf, type Finding } from './finding.js';
import type { Outcome } from './outcomes.js';
import { shapeOf, type Stated } from './state.js';
import { joined } from './wording.js';

export interface Pattern {
  id: string;
  label: Phrase;
}

const BY_STATEMENTS = new Set<Code>(['conflict', 'one-way', 'uneven', 'unrefined']);

const CHANGES: Record<EditionChange, Phrase> = {
  removed: phrase('concepts that the new edition removed', '新版删除的概念'),
  renamed: phrase('concepts that the new edition renamed or renumbered', '新版改名或改号的概念'),
  discontinued: phrase('classes that the new edition discontinued', '新版停用的类目')
};

const names = (relations: readonly Relation[]): Phrase =>
  relations.length
    ? joined(relations.map(relationName), ' and ', '兼')
    : phrase('nothing', '未声明');

const known = new Map<string, Pattern>();

function byStatements(code: Code, pair: Stated, cure?: Cure): Pattern {
  const basis = cure?.basis;
  const relation = cure?.edit.kind === 'relate' ? cure.edit.relation : '';
  const key = `${code} ${shapeOf(pair)} ${basis?.id} ${relation}`;
  let pattern = known.get(key);
  if (pattern) return pattern;
  const [forward, backward] = [finest(pair.forward), finest(pair.backward)];
  const [there, back] = [names(forward), names(backward)];
  const stated = phrase(`${there.en} one way, ${back.en} back`, `正向${there.zh}，反向${back.zh}`);
  pattern = {
    id: [code, forward.join('+'), backward.join('+'), basis?.id, relation].join(':'),
    label: basis ? joined([basis.label, stated], ': ', '：') : stated
  };
  known.set(key, pattern);
  return pattern;
}

/** The group of findings that are alike, rest on the same evidence and take the same cure. */
export function patternOf(alignment: Alignment, finding: Finding, cure?: Cure): Pattern {
  const { code } = finding;
  const pair = pairOf(alignment, finding);
  const edit = cure?.edit;
  const basis = cure?.basis;
  if (pair && BY_STATEMENTS.has(code)) return byStatements(code, pair, cure);
  // One list, as it runs from the most suspect down.
  if (code === 'outlier') return { id: 'outlier::::move', label: CODES[code].title };
  const change = code === 'outdated' ? pair?.outdated?.[0].change : undefined;
  const what = change ? CHANGES[change] : CODES[code].title;
  const uncured = finding.pair && !cure;
  const how = basis?.label ?? (uncured ? phrase('no cure to suggest', '无建议') : undefined);
  return {
    id: [code, finding.side, change, basis?.id, edit?.kind].join(':'),
    label: how ? joined([what, how], ': ', '：') : what
  };
}

/** What findings share that lists filter, sort and count alike. */
export interface FindingGroup extends Partial<Pick<Cure, 'confidence' | 'measured'>> {
  code: Code;
  pattern: Pattern;
  outcome?: Outcome;
  suspicion?: number;
}

export function groupOf(finding: Finding, cures: Cures): FindingGroup {
  const { code, suspicion } = finding;
  const cure = cures.suggest(finding);
  const { edit, confidence, measured } = cure ?? {};
  return {
    code,
    pattern: patternOf(cures.alignment, finding, cure),
    outcome: edit?.kind === 'relate' ? edit.relation : edit?.kind,
    confidence,
    measured,
    suspicion: suspicion && Math.round(4 * suspicion) / 4
  };
}

export const groupKey = ({
  code,
  pattern,
  outcome,
  confidence,
  measured,
  suspicion
}: FindingGroup): string =>
  `${code} ${pattern.id} ${outcome} ${confidence} ${measured} ${suspicion}`;
