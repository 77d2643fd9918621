import type { Alignment } from '../core/alignment.js';
import type { EditionChange } from '../core/pair.js';
import { phrase, type Phrase } from '../core/phrase.js';
import { finest, relationName, type Relation } from '../core/relations.js';
import { CODES, type Code } from './checks/index.js';
import type { Cure } from './cures/cure.js';
import type { Cures } from './cures/index.js';
import { pairOf, type Finding } from './finding.js';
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
  const change = code === 'outdated' ? pair?.outdated?.[0].change : undefined;
  const what = change ? CHANGES[change] : CODES[code].title;
  const uncured = finding.pair && !cure;
  const how = basis?.label ?? (uncured ? phrase('no cure to suggest', '无建议') : undefined);
  return {
    id: [code, finding.side, change, basis?.id, edit?.kind].join(':'),
    label: how ? joined([what, how], ': ', '：') : what
  };
}

/** What findings share whose pattern and confidence stay equal, whatever people go on to pick. */
export interface FindingGroup extends Partial<Pick<Cure, 'confidence' | 'learns'>> {
  code: Code;
  pattern: Pattern;
  stated?: Stated;
}

export function groupOf(finding: Finding, cures: Cures): FindingGroup {
  const { code } = finding;
  const cure = cures.suggest(finding);
  const pair = BY_STATEMENTS.has(code) ? pairOf(cures.alignment, finding) : undefined;
  return {
    code,
    pattern: patternOf(cures.alignment, finding, cure),
    confidence: cure?.confidence,
    learns: cure?.learns,
    stated: pair && { forward: pair.forward, backward: pair.backward }
  };
}

export const groupKey = ({ code, pattern, confidence, learns }: FindingGroup): string =>
  `${code} ${pattern.id} ${learns ? `${learns.kind} ${learns.side} ${learns.most}` : confidence}`;

/** The group with the pattern and confidence that people's picks give it now. */
export function asLearnt<Group extends FindingGroup>(group: Group, cures: Cures): Group {
  const { code, learns, stated } = group;
  if (!learns) return group;
  const verdict = cures.verdictOn(learns);
  return {
    ...group,
    confidence: Math.min(learns.most, verdict.confidence),
    pattern: stated ? byStatements(code, stated, verdict) : group.pattern
  };
}
