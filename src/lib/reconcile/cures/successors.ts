import type { Alignment } from '../../core/alignment.js';
import type { Outdated, Pair } from '../../core/pair.js';
import { phrase } from '../../core/phrase.js';
import { nameKey, nameKeys } from '../../core/names.js';
import { REPLACEMENT_NAMED } from './cure.js';
import type { Guess } from './likely.js';

const GROUNDS = {
  replacement: {
    confidence: 0.9,
    label: phrase('one replacement is named', '已指明改入类目'),
    reason: REPLACEMENT_NAMED
  },
  renumbered: {
    confidence: 0.8,
    label: phrase('the same name lives on', '同名概念仍在'),
    reason: phrase('The new edition has the same name at this place.', '新版在此处有同名的概念。')
  },
  extended: {
    confidence: 0.7,
    label: phrase('the name was extended', '名称有所扩充'),
    reason: phrase(
      'The new name contains the old one, so the concept probably still holds what it held.',
      '新名称包含原名称，原有内容多半仍属于该概念。'
    )
  },
  reworded: {
    confidence: 0.5,
    label: phrase('the name was changed', '名称已更改'),
    reason: phrase(
      'This is the same entry under another name; check that its scope is still the same.',
      '这是同一款目改名的结果，请核对其范围是否未变。'
    )
  },
  absorbed: {
    confidence: 0.6,
    label: phrase('a broader concept remains', '上位概念仍在'),
    reason: phrase(
      'This is the nearest broader concept that the new edition keeps.',
      '这是新版保留的最近的上位概念。'
    )
  },
  candidate: {
    confidence: 0.5,
    label: phrase('a possible successor', '有可能的后继概念'),
    reason: phrase(
      'This is the likeliest successor in the new edition.',
      '这是新版中最可能的后继概念。'
    )
  }
};

/** Where a queued pair should go. It may be where it is, and then only needs confirming. */
export function successorOf(
  alignment: Alignment,
  pair: Pair,
  outdated: Outdated
): Guess | undefined {
  const { side, change, old, successors, absorbedBy } = outdated;
  const [next] = successors.flatMap((iri) => alignment.concept(side, iri) ?? []);
  if (!next) return undefined;
  // A class is named by its notation, a space and its caption.
  const before = nameKey(next.notation ? old.name.replace(/^\S+ /, '') : old.name);
  const names = nameKeys(next);
  const ground = (): keyof typeof GROUNDS => {
    if (change === 'discontinued' && successors.length === 1) return 'replacement';
    if (next.iri === absorbedBy) return 'absorbed';
    if (names.includes(before)) return 'renumbered';
    if (next.iri !== pair[side]) return 'candidate';
    return names.some((name) => name.includes(before)) ? 'extended' : 'reworded';
  };
  const id = ground();
  const { label, ...rest } = GROUNDS[id];
  return { ...rest, to: next.iri, basis: { id, label } };
}
