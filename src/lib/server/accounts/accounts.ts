import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { refusal } from '../../core/errors.js';
import type { Role } from '../../core/roles.js';
import { guarded } from '../store/failures.js';
import { accountsPath, openAccountsFile } from './file.js';
import { digestOf, fitsHash, hashPassword, newSecret } from './secrets.js';

export interface Account {
  name: string;
  role: Role;
}

export interface Token {
  id: number;
  label: string;
  created: string;
}

export const SESSION_SECONDS = 30 * 24 * 60 * 60;
const TOKENS_EACH = 50;

const tidy = (name: string): string => name.normalize('NFKC').trim();

/** The accounts of one folder. Nothing is cached, so a command takes effect in a running server. */
export class Accounts {
  private readonly path: string;
  private opened?: Database;

  constructor(folder: string) {
    this.path = accountsPath(folder);
  }

  list(): Account[] {
    return this.rows('SELECT name, role FROM account ORDER BY name');
  }

  find(name: string): Account | undefined {
    return this.rows<Account>('SELECT name, role FROM account WHERE name = ?', tidy(name))[0];
  }

  named(name: string): Account {
    const account = this.find(name);
    if (account) return account;
    throw refusal(`There is no account called ${name}.`, `没有名为 ${name} 的账号。`);
  }

  /** The name as it would be stored, if a new account can have it. */
  freeName(given: string): string {
    const name = tidy(given);
    if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N} ._@·'-]{0,59}$/u.test(name)) {
      throw refusal(
        'An account name has up to 60 letters, digits, spaces and . _ @ -, and starts with a letter or digit.',
        '账号名最多 60 个字符，可用汉字、字母、数字、空格和 . _ @ -，须以文字或数字开头。'
      );
    }
    if (!this.find(name)) return name;
    throw refusal(`There is an account called ${name} already.`, `已有名为 ${name} 的账号。`);
  }

  async add(name: string, role: Role, password: string): Promise<void> {
    const hash = await hashPassword(password);
    this.write(['INSERT INTO account VALUES (?, ?, ?)', this.freeName(name), role, hash]);
  }

  /** Its sessions and tokens go with it. */
  remove(name: string): void {
    this.write(['DELETE FROM account WHERE name = ?', this.named(name).name]);
  }

  setRole(name: string, role: Role): void {
    this.write(['UPDATE account SET role = ? WHERE name = ?', role, this.named(name).name]);
  }

  /** Ends every session of the account. */
  async setPassword(given: string, password: string): Promise<void> {
    const { name } = this.named(given);
    this.write(
      ['UPDATE account SET password = ? WHERE name = ?', await hashPassword(password), name],
      ['DELETE FROM session WHERE account = ?', name]
    );
  }

  async withPassword(name: string, password: string): Promise<Account | undefined> {
    const stored = (): string | undefined =>
      this.rows<{ password: string }>('SELECT password FROM account WHERE name = ?', tidy(name))[0]
        ?.password;
    const hash = stored();
    // The password may have been changed while this one was being checked.
    return (await fitsHash(password, hash)) && hash === stored() ? this.find(name) : undefined;
  }

  startSession({ name }: Pick<Account, 'name'>, now = Date.now()): string {
    const secret = newSecret();
    this.write(
      ['DELETE FROM session WHERE expires < ?', now],
      ['INSERT INTO session VALUES (?, ?, ?)', digestOf(secret), name, now + SESSION_SECONDS * 1000]
    );
    return secret;
  }

  withSession(secret: string, now = Date.now()): Account | undefined {
    return this.rows<Account>(
      'SELECT name, role FROM session JOIN account ON name = account WHERE digest = ? AND expires > ?',
      digestOf(secret),
      now
    )[0];
  }

  endSession(secret: string): void {
    this.write(['DELETE FROM session WHERE digest = ?', digestOf(secret)]);
  }

  tokensOf(name: string): Token[] {
    const select = 'SELECT id, label, created FROM token WHERE account = ? ORDER BY id';
    return this.rows(select, this.named(name).name);
  }

  /** The token itself is not kept, and cannot be shown again. */
  makeToken(name: string, label: string): string {
    if (label.length > 100 || /\p{Cc}/u.test(label)) {
      throw refusal(
        'A label is one line of up to 100 characters.',
        '用途须为一行，最多 100 个字符。'
      );
    }
    if (this.tokensOf(name).length >= TOKENS_EACH) {
      throw refusal(
        `An account can have ${TOKENS_EACH} tokens. Revoke one first.`,
        `每个账号最多 ${TOKENS_EACH} 个令牌。请先撤销一个。`
      );
    }
    const token = `dz_${newSecret()}`;
    const row = [digestOf(token), this.named(name).name, label.trim(), new Date().toISOString()];
    this.write(['INSERT INTO token VALUES (NULL, ?, ?, ?, ?)', ...row]);
    return token;
  }

  revokeToken(name: string, id: number): void {
    if (!this.tokensOf(name).some((token) => token.id === id)) {
      throw refusal('This account has no such token.', '该账号没有这个令牌。', 'missing');
    }
    this.write(['DELETE FROM token WHERE id = ?', id]);
  }

  knowsToken(token: string): boolean {
    return this.rows('SELECT id FROM token WHERE digest = ?', digestOf(token)).length > 0;
  }

  close(): void {
    this.opened?.close();
    this.opened = undefined;
  }

  private get database(): Database {
    return (this.opened ??= openAccountsFile(this.path));
  }

  private rows<Row>(select: string, ...values: unknown[]): Row[] {
    if (!this.opened && !existsSync(this.path)) return [];
    return guarded(this.path, () => this.database.prepare<unknown[], Row>(select).all(...values));
  }

  private write(...steps: [statement: string, ...values: unknown[]][]): void {
    const { database } = this;
    const run = database.transaction(() => {
      for (const [statement, ...values] of steps) database.prepare(statement).run(...values);
    });
    guarded(this.path, () => run.immediate());
  }
}

/** Opens the accounts of a folder for one piece of work. */
export async function withAccounts<T>(
  folder: string,
  work: (accounts: Accounts) => T | Promise<T>
): Promise<T> {
  const accounts = new Accounts(folder);
  try {
    return await work(accounts);
  } finally {
    accounts.close();
  }
}
