import { text } from 'node:stream/consumers';
import { Argument, Option, type Command } from 'commander';
import { refusal } from '../../lib/core/errors.js';
import { phrase, type Phrase } from '../../lib/core/phrase.js';
import { ROLE_NAMES, ROLES, type Role } from '../../lib/core/roles.js';
import { withAccounts, type Accounts } from '../../lib/server/accounts/accounts.js';
import { example, language, numberFrom, say, t, tell } from '../terminal.js';

interface Options {
  folder: string;
  role?: Role;
  label?: string;
  list?: boolean;
  revoke?: number;
}

const PASSWORD_HELP = t(
  '\nThe password is asked for, or is the first line of standard input.',
  '\n密码按提示输入，或取标准输入的第一行。'
);

const sayRow = (...cells: (string | number)[]): void =>
  say(phrase(cells.join('\t'), cells.join('\t')));

/** Never an argument, which other users and the shell's history would see. */
async function newPassword(): Promise<string> {
  if (!process.stdin.isTTY) return (await text(process.stdin)).split(/\r?\n/)[0];
  const { default: password } = await import('@inquirer/password');
  const ask = (message: Phrase) =>
    password({ message: message[language], mask: true }, { output: process.stderr }).catch(() => {
      throw refusal('Cancelled.', '已取消。');
    });
  const first = await ask(phrase('New password', '新密码'));
  if (first === (await ask(phrase('The same again', '再输入一次')))) return first;
  throw refusal('The two passwords differ.', '两次输入的密码不一致。');
}

function sayRole(name: string, role: Role): void {
  say(phrase(`${name} has the role ${role}.`, `${name} 的角色是${ROLE_NAMES[role].zh}。`));
}

async function add(accounts: Accounts, [given]: string[], options: Options): Promise<void> {
  const name = accounts.freeName(given);
  const role = options.role ?? (accounts.list().length === 0 ? 'admin' : 'mapper');
  await accounts.add(name, role, await newPassword());
  sayRole(name, role);
}

function list(accounts: Accounts, _: string[], { folder }: Options): void {
  const all = accounts.list();
  for (const { name, role } of all) sayRow(name, role);
  if (all.length === 0) tell(phrase(`${folder} has no accounts.`, `${folder} 中没有账号。`));
}

function remove(accounts: Accounts, [name]: string[]): void {
  accounts.remove(name);
  say(phrase(`Removed ${name}. Their decisions stay.`, `已删除 ${name}，其决定仍然保留。`));
}

async function setPassword(accounts: Accounts, [given]: string[]): Promise<void> {
  const { name } = accounts.named(given);
  await accounts.setPassword(name, await newPassword());
  say(
    phrase(
      `${name} has a new password, and is logged out everywhere.`,
      `已修改 ${name} 的密码，其所有登录均已失效。`
    )
  );
}

function setRole(accounts: Accounts, [name, role]: string[]): void {
  accounts.setRole(name, role as Role);
  sayRole(name, role as Role);
}

function token(accounts: Accounts, [name]: string[], options: Options): void {
  if (options.list) {
    for (const { id, created, label } of accounts.tokensOf(name)) sayRow(id, created, label);
  } else if (options.revoke !== undefined) {
    accounts.revokeToken(name, options.revoke);
    say(phrase('The token is revoked.', '令牌已撤销。'));
  } else {
    sayRow(accounts.makeToken(name, options.label ?? ''));
    tell(phrase('Copy the token now: it is not shown again.', '请立即复制令牌，以后不再显示。'));
  }
}

export function userCommand(program: Command): void {
  const user = program
    .command('user')
    .description(
      t(
        "manage a team server's accounts; changes hold at once, also while it runs",
        '管理团队服务器的账户；改动立即生效，服务器运行时也可以'
      )
    )
    .addHelpText('after', example('user add admin1 --folder /srv/mappings'));
  const command = (
    usage: string,
    description: string,
    work: (accounts: Accounts, words: string[], options: Options) => unknown,
    ...examples: string[]
  ): Command =>
    user
      .command(usage)
      .description(description)
      .option(
        '--folder <folder>',
        t('the folder that is served', '服务器所用的文件夹'),
        'workspaces'
      )
      .addHelpText('after', example(...examples.map((line) => `user ${line}`)))
      .action(async function (this: Command) {
        const options = this.opts<Options>();
        await withAccounts(options.folder, (accounts) => work(accounts, this.args, options));
      });

  command('add <name>', t('add an account', '添加账户'), add, 'add reviewer1 --role reviewer')
    .addOption(
      new Option(
        '--role <role>',
        t(
          'admin for the first account and mapper for others, unless given',
          '角色；未给出时，第一个账户为 admin，其余为 mapper'
        )
      ).choices(ROLES)
    )
    .addHelpText('after', PASSWORD_HELP);
  command(
    'list',
    t('list the accounts and their roles', '列出账户及其角色'),
    list,
    'list --folder /srv/mappings'
  );
  command(
    'remove <name>',
    t('remove an account and its tokens', '删除账户及其令牌'),
    remove,
    'remove mapper1'
  );
  command(
    'password <name>',
    t('set a new password', '设置新密码'),
    setPassword,
    'password mapper1'
  ).addHelpText('after', PASSWORD_HELP);
  command(
    'role <name>',
    t('give an account another role', '更改账户的角色'),
    setRole,
    'role mapper1 reviewer'
  ).addArgument(new Argument('<role>', t('the new role', '新的角色')).choices(ROLES));
  command(
    'token <name>',
    t('make, list or revoke tokens for the read-only services', '生成、列出或吊销只读服务的令牌'),
    token,
    'token reader1 --label OpenRefine',
    'token reader1 --revoke 3'
  )
    .addOption(
      new Option('--label <text>', t('what the new token is for', '新令牌的用途')).conflicts([
        'list',
        'revoke'
      ])
    )
    .addOption(
      new Option(
        '--list',
        t("list the account's tokens by number", '按编号列出该账户的令牌')
      ).conflicts('revoke')
    )
    .option(
      '--revoke <number>',
      t('revoke one', '吊销其中一个'),
      numberFrom(1, Number.MAX_SAFE_INTEGER)
    );
}
