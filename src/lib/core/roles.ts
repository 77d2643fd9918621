import { phrase, type Phrase } from './phrase.js';

/** Each role may do all that the ones before it may. */
export const ROLES = ['reader', 'mapper', 'reviewer', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export interface Actor {
  /** The name in the history. */
  name: string;
  role: Role;
  /** Whether the name is that of an account, and not just what the person calls themselves. */
  account: boolean;
}

export const may = (actor: Actor, role: Role): boolean =>
  ROLES.indexOf(actor.role) >= ROLES.indexOf(role);

export const ROLE_NAMES: Record<Role, Phrase> = {
  reader: phrase('reader', '读者'),
  mapper: phrase('mapper', '映射员'),
  reviewer: phrase('reviewer', '审核员'),
  admin: phrase('admin', '管理员')
};
