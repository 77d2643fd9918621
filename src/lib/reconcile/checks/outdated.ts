import type { Alignment } from '../../core/alignment.js';
import type { EditionChange, Outdated, Pair } from '../../core/pair.js';
import { phrase, type Phrase } from '../../core/phrase.js';
import { joined, quoted } from '../wording.js';
import type { Check } from './check.js';

const DONE: Record<EditionChange, Phrase> = {
  removed: phrase('does not have', '中没有'),
  renamed: phrase('renames or renumbers', '改名或改号了'),
  discontinued: phrase('discontinues', '停用了')
};

function editionChange(alignment: Alignment, pair: Pair, outdated: Outdated): Phrase {
  const { side, change, old, successors, part } = outdated;
  if (part) {
    const { en, zh } = DONE[change];
    return phrase(
      `The edition in use ${en} “${old.name}”, a part of this combination.`,
      `现用版本${zh}该组配的成分“${old.name}”。`
    );
  }
  if (change === 'removed') {
    return phrase(
      `The edition in use does not have “${old.name}”.`,
      `现用版本中没有“${old.name}”。`
    );
  }
  if (change === 'discontinued') {
    return phrase(`The new edition discontinues “${old.name}”.`, `新版停用了“${old.name}”。`);
  }
  const present = alignment.concept(side, pair[side]) ? pair[side] : (successors[0] ?? pair[side]);
  const now = quoted(alignment, present, side);
  return phrase(
    `In the new edition “${old.name}” has become ${now.en}.`,
    `新版中“${old.name}”已改为${now.zh}。`
  );
}

export const outdated: Check<'outdated'> = {
  code: 'outdated',
  severity: 'warning',
  rule: 'CNKOS 1.5.2, 11.1.3',
  title: phrase('Changed by a new edition', '改版待复核'),
  explanation: phrase(
    'A new edition removed, renamed or discontinued one of the two concepts. The mapping may no longer hold.',
    '新版删除、改名或停用了其中一个概念，原映射未必仍然成立。'
  ),
  inAnyPair: (pair) => !!pair.outdated,
  describe: (alignment, _, pair) =>
    pair?.outdated &&
    joined(
      pair.outdated.map((one) => editionChange(alignment, pair, one)),
      ' ',
      ''
    ),
  cure(pair, cures) {
    const each = (pair.outdated ?? []).map((one) => cures.toSuccessor(pair, one));
    // A move settles its own end only, but confirming settles both and needs grounds for both.
    const move = each.find((cure) => cure?.edit.kind === 'move');
    if (move || each.includes(undefined)) return move;
    return each.sort((a, b) => (a?.confidence ?? 0) - (b?.confidence ?? 0))[0];
  }
};
