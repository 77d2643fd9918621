import { displayName } from '../core/concept.js';
import { refusal } from '../core/errors.js';
import { relationsOf, withEnd, type Ends } from '../core/pair.js';
import { phrase, type Language, type Phrase } from '../core/phrase.js';
import { relationName } from '../core/relations.js';
import { NO_MATCH } from '../core/statement.js';
import { otherSide } from '../core/vocabulary.js';
import { CODES, pairOf } from '../reconcile/index.js';
import { combine } from './compound.js';
import type { Draft, WorkspaceState } from './draft.js';
import * as edits from './edits.js';
import type { History } from './history.js';
import { numberFits, setNumber } from './numbers.js';
import type { Decision } from './requests.js';
import { waivedAs, waiverKey } from './waivers.js';

/** Puts one decision in the draft and says what it did. */
export function draftDecision(draft: Draft, decision: Decision): () => Phrase {
  const { state } = draft;
  const { alignment } = state;
  const source = (iri: string, language: Language): string =>
    iri === NO_MATCH ? '∅' : alignment.nameOf(iri, language);
  const target = (iri: string, language: Language): string =>
    iri === NO_MATCH ? '∅' : alignment.nameOf(iri, language, 'target');
  const both = (ends: Ends, en: string, zh: string) => (): Phrase =>
    phrase(
      `${en} ${source(ends.source, 'en')} ↔ ${target(ends.target, 'en')}`,
      `${zh}${source(ends.source, 'zh')} ↔ ${target(ends.target, 'zh')}`
    );
  const sentence = (say: (language: Language) => string) => (): Phrase =>
    phrase(say('en'), say('zh'));
  /** Sets the number that came with a mapping, and says what became of the pair's. */
  const numbered = (ends: Ends, given: string | undefined, lost?: string | false): Phrase => {
    const number = given === undefined ? '' : setNumber(draft, ends, given);
    if (number) return phrase(`, as ${number}`, `，类号 ${number}`);
    return lost ? phrase(`, without ${lost}`, `，不再保留类号 ${lost}`) : phrase('', '');
  };
  const before = 'source' in decision ? alignment.get(decision.source, decision.target) : undefined;

  switch (decision.type) {
    case 'relate': {
      edits.relate(draft, decision, decision.relation, decision.confidence);
      const name = relationName(decision.relation);
      const lost = edits.losesNumber(draft, decision) && before?.givenNumber;
      const number = numbered(decision, decision.number, lost);
      return sentence(
        (l) => `${source(decision.source, l)} ${name[l]} ${target(decision.target, l)}${number[l]}`
      );
    }
    case 'reject':
      edits.reject(draft, decision);
      return both(decision, 'Rejected', '否决：');
    case 'remove':
      edits.remove(draft, decision);
      return both(decision, 'Removed', '删除：');
    case 'move': {
      edits.move(draft, decision, decision.side, decision.to, decision.relation);
      const to = (language: Language) => alignment.nameOf(decision.to, language, decision.side);
      const moved = withEnd(decision, decision.side, decision.to);
      const kept = alignment.get(moved.source, moved.target)?.givenNumber;
      const goes =
        before && (kept ? kept !== before.givenNumber : !numberFits(draft, before, moved));
      const lost = goes && before.givenNumber;
      const { en, zh } = numbered(moved, decision.number, lost);
      return both(decision, `Moved to ${to('en')}${en}:`, `改为 ${to('zh')}${zh}：`);
    }
    case 'number': {
      const number = edits.renumber(draft, decision, decision.number);
      return number
        ? both(decision, `Class number ${number}:`, `组配类号 ${number}：`)
        : both(decision, 'No built number:', '删除组配类号：');
    }
    case 'note':
      edits.note(draft, decision, decision.note);
      return both(decision, 'Note on', '备注：');
    case 'flag':
      edits.flag(draft, decision, decision.flagged);
      return decision.flagged
        ? both(decision, 'Flagged for later:', '标记待办：')
        : both(decision, 'No longer flagged:', '取消待办：');
    case 'main':
      edits.markMain(draft, decision, decision.main);
      return decision.main
        ? both(decision, 'Main class:', '设为主要类号：')
        : both(decision, 'No longer the main class:', '取消主要类号：');
    case 'review':
      edits.review(draft, decision, decision.verdict, decision.comment);
      return decision.verdict === 'approved'
        ? both(decision, 'Approved', '审核通过：')
        : both(decision, 'Returned', '退回：');
    case 'noMatch': {
      edits.noMatch(draft, decision.side, decision.iri);
      const name = (language: Language) => alignment.nameOf(decision.iri, language, decision.side);
      return () => phrase(`No match for ${name('en')}`, `无对应：${name('zh')}`);
    }
    case 'combine': {
      const { side, other, relation } = decision;
      const compound = combine(draft, side, decision.parts, other, relation);
      const partner = edits.describedConcept(draft, otherSide(side), other);
      const [from, to] = side === 'source' ? [compound, partner] : [partner, compound];
      return sentence(
        (l) => `${displayName(from, l)} ${relationName(relation)[l]} ${displayName(to, l)}`
      );
    }
    case 'waive':
    case 'unwaive': {
      const finding = state.finding(decision.finding);
      if (!finding) throw refusal('That finding is settled already.', '该问题已经解决。', 'stale');
      const { code, subject } = finding;
      const waiver = decision.type === 'waive' && {
        reason: decision.reason,
        author: draft.intent.author,
        date: draft.date,
        of: waivedAs(code, pairOf(alignment, finding))
      };
      draft.set('waiver', waiverKey(finding, state.idOf), waiver || undefined);
      const verb = waiver ? phrase('Waived', '忽略') : phrase('Reopened', '重新打开');
      return sentence((l) => `${verb[l]} “${CODES[code].title[l]}”: ${source(subject, l)}`);
    }
    case 'assign': {
      const { iri, assignee } = decision;
      edits.describedConcept(draft, 'target', iri);
      draft.set('assignment', state.idOf('target', iri) ?? 0, assignee || undefined);
      return () =>
        assignee
          ? phrase(
              `Assigned ${target(iri, 'en')} to ${assignee}`,
              `将 ${target(iri, 'zh')} 分配给 ${assignee}`
            )
          : phrase(`Unassigned ${target(iri, 'en')}`, `取消分配：${target(iri, 'zh')}`);
    }
  }
}

/** Refuses to overwrite a change that the person has not seen, and tells them what it was. */
export function refuseUnseenChange(
  state: WorkspaceState,
  history: History,
  decision: Decision
): void {
  const check = (ends: Ends, seen: number | undefined, which: Phrase): void => {
    const revision = seen === undefined ? seen : state.revision(ends);
    if (revision === seen) return;
    const action = history.action(revision || 1);
    const pair = state.alignment.get(ends.source, ends.target);
    const relations = pair ? relationsOf(pair).map(relationName) : [];
    const now = (language: Language): string => relations.map((name) => name[language]).join(', ');
    throw refusal(
      `Not saved: ${action?.author} changed ${which.en} first (${action?.description.en}). ` +
        `The pair is now ${now('en') || 'not mapped'}. Look at it, then decide again.`,
      `未保存：${action?.author} 先改动了${which.zh}（${action?.description.zh}）。` +
        `这对映射现在是：${now('zh') || '未映射'}。请查看后重新决定。`,
      'stale'
    );
  };
  if ('source' in decision) check(decision, decision.revision, phrase('this pair', '这对映射'));
  if (decision.type !== 'move') return;
  const destination = phrase('the pair that this would move to', '要改成的那对映射');
  check(withEnd(decision, decision.side, decision.to), decision.toRevision, destination);
}
