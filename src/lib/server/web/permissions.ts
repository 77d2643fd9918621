import { refusal } from '../../core/errors.js';
import { may, ROLE_NAMES, type Actor, type Role } from '../../core/roles.js';
import type { Job } from '../jobs/job.js';
import type { Action } from '../../decisions/history.js';
import type { BulkRequest, Decision } from '../../decisions/requests.js';
import { accounts } from './running.js';

export function requireRole(actor: Actor, role: Role): void {
  if (may(actor, role)) return;
  const [needed, held] = [ROLE_NAMES[role], ROLE_NAMES[actor.role]];
  throw refusal(
    `This needs the role ${needed.en}, and yours is ${held.en}.`,
    `此操作需要${needed.zh}角色，您的角色是${held.zh}。`,
    'forbidden'
  );
}

/** The decision if this person may make it, with an assignee spelt as the account is. */
export function permitted(actor: Actor, decision: Decision): Decision {
  if (decision.type === 'review' || decision.type === 'assign') requireRole(actor, 'reviewer');
  if (decision.type !== 'assign' || !actor.account || !decision.assignee) return decision;
  return { ...decision, assignee: accounts.named(decision.assignee).name };
}

export function permitBulk(actor: Actor, { operation }: BulkRequest): void {
  if (operation.type === 'approve') requireRole(actor, 'reviewer');
}

export function permitUndo(actor: Actor, action: Action | undefined): void {
  if (action?.kind === 'upgrade') requireRole(actor, 'admin');
  if (!action || action.author === actor.name || may(actor, 'reviewer')) return;
  throw refusal(
    `This is ${action.author}'s action. A mapper can undo only their own.`,
    `这是 ${action.author} 的操作。映射员只能撤销自己的操作。`,
    'forbidden'
  );
}

/** The job, if it is this person's. Everybody may watch the matcher, which works for all. */
export function ownJob(actor: Actor, job: Job, purpose: 'watch' | 'use'): Job {
  const common = purpose === 'watch' && job.status.task === 'propose';
  if (common || job.context.author === actor.name || may(actor, 'admin')) return job;
  throw refusal('Somebody else started this job.', '该任务由他人启动。', 'forbidden');
}
