import {
  hintsIn,
  isBuiltOn,
  numberKey,
  Schedule,
  spelled,
  tidyNumber
} from '../core/building/index.js';
import { displayName, type Concept } from '../core/concept.js';
import { refusal } from '../core/errors.js';
import type { Ends, Pair } from '../core/pair.js';
import type { Side } from '../core/vocabulary.js';
import { pairIdIn, type Draft, type WorkspaceState } from './draft.js';
import { keyOf } from './records.js';

// CNKOS 11.5: a mapping goes to the class that exists, and keeps the number that was built on it.

/** The end of a pair that numbers are built on: a class of the main table, the target's first. */
export function classIn(
  { alignment }: Pick<WorkspaceState, 'alignment'>,
  ends: Ends
): { side: Side; concept: Concept } | undefined {
  for (const side of ['target', 'source'] as const) {
    const concept = alignment.concept(side, ends[side]);
    if (concept?.notation && !concept.scheme) return { side, concept };
  }
  return undefined;
}

const WELL_FORMED = /^[A-Z\d](?:[-+.:=A-Z\d]|\([-+.\d]+\)|<[-+.\d]+>|“[-+.\d]+”)*(?<![-+.:=])$/;

/** Why this number cannot be kept on a mapping to this class, if it cannot. */
function objectionTo(schedule: Schedule, number: string, concept: Concept) {
  const names = (one: Concept) => [displayName(one, 'en'), displayName(one, 'zh')];
  const [en, zh] = names(concept);
  if (!isBuiltOn(number, concept))
    return refusal(`${number} is not built on ${en}.`, `${number} 不是在 ${zh} 上组配的类号。`);
  if (!WELL_FORMED.test(number) || /[-+.:=]{2}/.test(number)) {
    const isDeclared = schedule.tables.some(
      ({ declared, marks }) => declared && marks && !/[-(<="]/.test(marks[0][0])
    );
    if (!isDeclared)
      return refusal(
        `${number} is no class number: check its brackets and signs.`,
        `${number} 不是有效的类号，请检查括号和符号。`
      );
  }
  const host = schedule.classOf(number);
  if (!host || host.iri === concept.iri) return undefined;
  const [hostEn, hostZh] = names(host);
  return refusal(
    `${number} belongs to ${hostEn}, which the schedule lists. Map to that class.`,
    `${number} 属于分类表中已有的 ${hostZh}，请映射到该类目。`
  );
}

/** Gives a pair its built number. An empty one, or the class's own with no hint, leaves it without. */
export function setNumber(draft: Draft, ends: Ends, typed: string): string {
  const { state } = draft;
  const found = classIn(state, ends);
  const tidy = tidyNumber(typed);
  let number = '';
  if (tidy) {
    if (!found)
      throw refusal(
        'Only a mapping to a class of the main table can have a built number.',
        '只有映射到主表类目时，才能有组配类号。'
      );
    const [{ notation = '' }, hints] = [found.concept, hintsIn(typed)];
    const schedule = new Schedule(state.alignment[found.side]);
    const isOwn = numberKey(tidy) === numberKey(notation);
    const objection = !isOwn && objectionTo(schedule, tidy, found.concept);
    if (objection) throw objection;
    number = isOwn ? hints && notation + hints : spelled(schedule, tidy) + hints;
  }
  draft.set('number', keyOf(pairIdIn(state, ends)), number);
  return number;
}

/** A number goes with its mapping, and does not come back with a later one. */
export function dropNumber(draft: Draft, ends: Ends): void {
  const key = keyOf(pairIdIn(draft.state, ends));
  if (draft.state.record('number', key)) draft.set('number', key, '');
}

/** Whether a pair's number goes along to these ends: its class stays, or it falls under the new one. */
export function numberFits({ state }: Draft, pair: Pair, ends: Ends): boolean {
  const { givenNumber } = pair;
  const found = givenNumber && classIn(state, ends);
  if (!found) return false;
  const { side, concept } = found;
  if (numberKey(givenNumber) === numberKey(concept.notation ?? '')) return !!hintsIn(givenNumber);
  if (state.alignment.concept(side, pair[side])?.notation === concept.notation)
    return isBuiltOn(givenNumber, concept);
  return new Schedule(state.alignment[side]).classOf(givenNumber)?.iri === concept.iri;
}
