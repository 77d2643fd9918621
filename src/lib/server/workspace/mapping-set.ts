import { figure, phrase, type Phrase } from '../../core/phrase.js';
import type { Slots } from '../../core/statement.js';
import { SIDES, type Side } from '../../core/vocabulary.js';
import type { Action } from '../../decisions/history.js';
import type { Filter } from '../../decisions/requests.js';
import {
  detailsOf,
  SET_FIELD_NAMES,
  SET_FIELDS,
  slotsOfField,
  type SetRequest
} from '../../decisions/set-details.js';
import { merged, VERSION_SLOTS } from '../../formats/mappings/about.js';
import { selectMappings } from '../tables/selection.js';
import type { Snapshot } from '../tables/snapshot.js';
import type { Workspace } from './workspace.js';

/** The key of what people set. A vocabulary's version belongs to its edition. */
export function setSlotKey({ editionStore, editions }: Snapshot, slot: string): string {
  const side = SIDES.find((one) => VERSION_SLOTS[one] === slot);
  return side ? `${slot} ${editionStore.sameAs(editions[side])[0]}` : slot;
}

/** What the mapping files say of the set, under what people have set. */
export function aboutSet(state: Snapshot): Slots {
  const files = state.files.standing().filter(({ side }) => !side);
  const about = { ...merged(files.map(({ set }) => set)) };
  for (const side of SIDES) {
    const slot = VERSION_SLOTS[side];
    // A file speaks of the edition that it was made for.
    const editions = state.editionStore.sameAs(state.editions[side]);
    const current = files.filter((file) => editions.includes(file.editions[side]));
    const own = state.editionStore.versionOf(state.editions[side]);
    const given =
      state.record('set', setSlotKey(state, slot)) ??
      merged(current.map(({ set }) => set))[slot] ??
      (own ? [own] : undefined);
    about[slot] = given ?? (current.length < files.length ? [] : undefined);
  }
  for (const [slot, values] of state.history.records('set'))
    if (!slot.includes(' ')) about[slot] = values;
  return about;
}

/** Sets details of the mapping set as one action; none if they are so already. */
export function describeSet(
  workspace: Workspace,
  author: string,
  request: SetRequest
): Action | undefined {
  return workspace.act('decision', { author }, (draft, state) => {
    const before = detailsOf(aboutSet(state));
    const changed = SET_FIELD_NAMES.filter(
      (field) => (request[field] ?? before[field]) !== before[field]
    );
    for (const [slot, values] of changed.flatMap((field) =>
      Object.entries(slotsOfField(field, request[field] ?? ''))
    )) {
      draft.set('set', setSlotKey(state, slot), values);
    }
    const [en, zh] = (['en', 'zh'] as const).map((language) =>
      changed
        .map(
          (field) =>
            `${SET_FIELDS[field][language].replace(/ ?[(（:：].*/, '')} = ${request[field]}`
        )
        .join('; ')
    );
    return changed.length > 0
      ? { description: phrase(`Described the mapping set: ${en}`, `设置映射集信息：${zh}`) }
      : undefined;
  });
}

const UNSETTLED: [Phrase, Filter][] = [
  [phrase('Pairs in conflict', '仍有冲突的映射'), { state: 'conflict' }],
  [phrase('Pairs that are stated and denied', '既有声明又被否定的映射'), { code: 'denied' }],
  [phrase('Coarse pairs, nonCloseMatch', '尚未细化的非近似映射'), { relation: 'nonCloseMatch' }],
  [phrase('Coarse pairs, mappingRelation', '未指明关系的映射'), { relation: 'mappingRelation' }],
  [phrase('Pairs queued by a new edition', '因改版待复核的映射'), { code: 'outdated' }],
  [phrase('Pairs that a reviewer returned', '被审核人退回的映射'), { review: 'returned' }],
  [
    phrase('Automatic pairs that nobody has checked', '未经人工核查的自动映射'),
    { origin: 'automatic', review: 'unchecked' }
  ]
];

export interface Unsettled {
  text: Phrase;
  /** Of the list that holds them. */
  filter: Filter;
}

/** The pairs among those to be exported that are not ready to publish. */
export function unsettled(state: Snapshot, selection: Filter): Unsettled[] {
  const given = Object.entries(selection).filter(([, value]) => value !== undefined);
  return UNSETTLED.flatMap(([name, own]) => {
    const filter = { ...own, ...Object.fromEntries(given) };
    const isExcluded = given.some(
      ([key, value]) =>
        key in own &&
        own[key as keyof Filter] !== value &&
        !(own.review === 'unchecked' && value === 'waiting')
    );
    const count = isExcluded ? 0 : selectMappings(state, filter).total;
    return count > 0
      ? { text: phrase(`${name.en}: ${figure(count)}`, `${name.zh}：${figure(count)} 对`), filter }
      : [];
  });
}

export const isPlaceholder = (iri: string): boolean =>
  /^https?:\/\/(?:www\.)?example\.org(?:[/#]|$)/.test(iri);

/** The sides whose IRIs nobody else can use yet. */
export const placeholderSides = (state: Snapshot): Side[] =>
  SIDES.filter((side) => isPlaceholder(state.alignment[side].iri));
