import { displayName } from '../../core/concept.js';
import { refusal } from '../../core/errors.js';
import { isMapped, pairKey, relationsOf } from '../../core/pair.js';
import { phrase, type Language, type Phrase } from '../../core/phrase.js';
import { relationName } from '../../core/relations.js';
import { NO_MATCH } from '../../core/statement.js';
import { otherSide } from '../../core/vocabulary.js';
import { CODES, describe, warningsFor, type Finding } from '../../reconcile/index.js';
import type { Action } from '../store/journal.js';
import { decodePair } from '../store/records.js';
import { compoundOf } from './compound.js';
import type { Draft } from './draft.js';
import * as edits from './edits.js';
import type { Decision, DecisionRequest } from './requests.js';
import type { Workspace } from './workspace.js';

/** Either the saved action, or the clashes and cycles that the person must confirm first. */
export type Decided = { action: Action; warnings?: never } | { action?: never; warnings: Phrase[] };

function findingOf(workspace: Workspace, id: string): Finding {
  const finding = workspace.findings.get(id);
  if (finding) return finding;
  throw refusal('That finding is settled already.', '该问题已经解决。', 'stale');
}

/** Puts one decision in the draft and says what it did. */
export function draftDecision(
  workspace: Workspace,
  draft: Draft,
  decision: Decision
): () => Phrase {
  const { alignment } = draft.state;
  const source = (iri: string, language: Language): string =>
    iri === NO_MATCH ? '∅' : alignment.nameOf(iri, language);
  const target = (iri: string, language: Language): string =>
    iri === NO_MATCH ? '∅' : alignment.nameOf(iri, language, 'target');
  const both = (ends: edits.Ends, en: string, zh: string) => (): Phrase =>
    phrase(
      `${en} ${source(ends.source, 'en')} ↔ ${target(ends.target, 'en')}`,
      `${zh}${source(ends.source, 'zh')} ↔ ${target(ends.target, 'zh')}`
    );
  const sentence = (say: (language: Language) => string) => (): Phrase =>
    phrase(say('en'), say('zh'));

  switch (decision.type) {
    case 'relate': {
      edits.relate(draft, decision, decision.relation, decision.confidence);
      const name = relationName(decision.relation);
      return sentence(
        (l) => `${source(decision.source, l)} ${name[l]} ${target(decision.target, l)}`
      );
    }
    case 'reject':
      edits.reject(draft, decision);
      return both(decision, 'Rejected', '否决：');
    case 'remove':
      edits.pairOf(draft, decision);
      draft.removePair(decision.source, decision.target);
      return both(decision, 'Removed', '删除：');
    case 'move': {
      edits.move(draft, decision, decision.side, decision.to, decision.relation);
      const to = (language: Language) => alignment.nameOf(decision.to, language, decision.side);
      return both(decision, `Moved to ${to('en')}:`, `改为 ${to('zh')}：`);
    }
    case 'note':
      edits.annotate(draft, decision, { note: decision.note || undefined });
      return both(decision, 'Note on', '备注：');
    case 'main':
      for (const other of alignment.pairsOf('source', decision.source)) {
        if (other.main && decision.main) edits.annotate(draft, other, { main: undefined });
      }
      edits.annotate(draft, decision, { main: decision.main || undefined });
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
      const partner = edits.conceptOf(draft, otherSide(side), other);
      const compound = compoundOf(draft, side, decision.parts);
      edits.map(draft, edits.related(draft, edits.endsWith(side, compound.iri, other), relation));
      const [from, to] = side === 'source' ? [compound, partner] : [partner, compound];
      return sentence(
        (l) => `${displayName(from, l)} ${relationName(relation)[l]} ${displayName(to, l)}`
      );
    }
    case 'waive':
    case 'unwaive': {
      const { code, subject, object = '', pair } = findingOf(workspace, decision.finding);
      const waiver = decision.type === 'waive' && {
        reason: decision.reason,
        author: draft.intent.author,
        date: draft.date,
        pair: pair && pairKey(subject, object)
      };
      draft.set('waiver', decision.finding, waiver || undefined);
      const verb = waiver ? phrase('Waived', '豁免') : phrase('Reopened', '重新打开');
      return sentence((l) => `${verb[l]} “${CODES[code].title[l]}”: ${source(subject, l)}`);
    }
    case 'assign': {
      const { iri, assignee } = decision;
      edits.conceptOf(draft, 'target', iri);
      draft.set('assignment', iri, assignee || undefined);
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
function refuseUnseenChange(workspace: Workspace, decision: Decision): void {
  if (!('revision' in decision) || decision.revision === undefined) return;
  const { source, target } = decision;
  const revision = workspace.state.revision('pair', pairKey(source, target));
  if (revision === decision.revision) return;
  const action = workspace.journal.action(workspace.journal.change(revision)?.action ?? 1);
  const pair = workspace.alignment.get(source, target);
  const relations = pair ? relationsOf(pair).map(relationName) : [];
  const now = (language: Language): string => relations.map((name) => name[language]).join(', ');
  throw refusal(
    `Not saved: ${action?.author} changed this pair first (${action?.description.en}). ` +
      `It is now ${now('en') || 'not mapped'}. Look at it, then decide again.`,
    `未保存：${action?.author} 先改动了这对映射（${action?.description.zh}）。` +
      `现在是：${now('zh') || '未映射'}。请查看后重新决定。`,
    'stale'
  );
}

function warningsOf({ changes, state: { alignment } }: Draft): Phrase[] {
  return changes
    .flatMap(({ kind, key, value }) => (kind === 'pair' && value ? [decodePair(key, value)] : []))
    .filter(isMapped)
    .flatMap((pair) => warningsFor(alignment, pair))
    .map((finding) => describe(alignment, finding));
}

/** One person's decision: both directions in one transaction, on disk when this returns. */
export function decide(workspace: Workspace, author: string, request: DecisionRequest): Decided {
  const { decision, confirmed } = request;
  const said = decision.type === 'review' ? decision.comment : undefined;
  const reason = request.reason || (decision.type === 'waive' ? decision.reason : said);
  let warnings: Phrase[] = [];
  const kind = decision.type === 'review' ? 'review' : 'decision';
  const action = workspace.act(kind, { author, reason }, (draft) => {
    refuseUnseenChange(workspace, decision);
    const description = draftDecision(workspace, draft, decision)();
    warnings = confirmed ? [] : warningsOf(draft);
    return warnings.length > 0 ? undefined : { description };
  });
  return action ? { action } : { warnings };
}
