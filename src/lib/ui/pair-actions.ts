import { page } from '$app/state';
import { relationName, type Relation } from '$lib/core/relations.js';
import { may } from '$lib/core/roles.js';
import type { FindingCard, PairCard } from '$lib/server/queries/cards.js';
import { ask } from './asking.svelte.js';
import { RELATION_KEYS, type Binding } from './keys.js';
import { decide } from './saving.svelte.js';
import { say, t } from './words.js';

/** A pair as a decision names it, with the revision on the screen. */
export const seen = ({ source, target, revision }: PairCard) => ({
  source: source.iri,
  target: target.iri,
  revision
});

export const relate = (pair: PairCard, relation: Relation): Promise<boolean> =>
  decide({ type: 'relate', ...seen(pair), relation });

/** For a table, which has no room for the buttons. */
export const relationBindings = (choose: (relation: Relation) => unknown): Binding[] =>
  RELATION_KEYS.map(([key, relation]) => ({
    keys: [key],
    label: say(relationName(relation)),
    run: () => choose(relation)
  }));

export const toggleFlag = (pair: PairCard): Promise<boolean> =>
  decide({ type: 'flag', ...seen(pair), flagged: !pair.flagged });

export const remove = (pair: PairCard): Promise<boolean> =>
  decide({ type: 'remove', ...seen(pair) });

export async function editNote(pair: PairCard): Promise<void> {
  const note = await ask({
    title: `${pair.source.name} ↔ ${pair.target.name}`,
    field: t('Note', '备注'),
    value: pair.note,
    confirm: t('Save', '保存')
  });
  if (note !== undefined) await decide({ type: 'note', ...seen(pair), note });
}

/** Nobody reviews their own decision. */
export const mayReview = ({ state, decided, origin }: PairCard): boolean =>
  !!state &&
  may(page.data.actor, 'reviewer') &&
  !(decided && origin?.author === page.data.actor.name);

export const mayApprove = (pair: PairCard): boolean =>
  mayReview(pair) && pair.review?.verdict !== 'approved' && !pair.outdated;

export const approve = (pair: PairCard): Promise<boolean> =>
  decide({ type: 'review', ...seen(pair), verdict: 'approved' });

export async function sendBack(pair: PairCard): Promise<void> {
  const comment = await ask({
    title: `${pair.source.name} ↔ ${pair.target.name}`,
    field: t('Why you return it', '退回理由'),
    required: true,
    confirm: t('Return', '退回')
  });
  if (comment) await decide({ type: 'review', ...seen(pair), verdict: 'returned', comment });
}

export const askWaiverReason = (): Promise<string | undefined> =>
  ask({
    title: t('Waive', '忽略问题'),
    lines: [t('It stays waived until its pair changes.', '在这对映射改动之前，该问题保持忽略。')],
    field: t('Reason', '理由'),
    required: true,
    confirm: t('Waive', '忽略')
  });

export async function toggleWaiver({ id, waiver }: FindingCard): Promise<boolean> {
  if (waiver) return decide({ type: 'unwaive', finding: id });
  const reason = await askWaiverReason();
  return !!reason && decide({ type: 'waive', finding: id, reason });
}
