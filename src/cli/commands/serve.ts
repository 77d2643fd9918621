import { spawn } from 'node:child_process';
import { InvalidArgumentError, type Command } from 'commander';
import { refusal } from '../../lib/core/errors.js';
import { phrase } from '../../lib/core/phrase.js';
import { withAccounts } from '../../lib/server/accounts/accounts.js';
import { hasWorkspace } from '../../lib/server/folder.js';
import { isLoopback, urlOf, type Reach } from '../../lib/server/web/hosts.js';
import { listen, prepareFolder, SAMPLE } from '../../lib/server/web/listen.js';
import { example, numberFrom, say, t, tell } from '../terminal.js';

interface Options {
  port: number;
  host: string;
  sample: boolean;
  open?: boolean;
  login?: boolean;
  origin?: string[];
}

function openBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  // Without a desktop there is no opener, and the address is on the screen anyway.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

function oneMoreOrigin(text: string, origins: string[] = []): string[] {
  const url = urlOf(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`)
    return [...origins, url.origin];
  throw new InvalidArgumentError(
    t(
      'Give a scheme and a host only, as https://maps.example.org.',
      '只写协议和主机名，如 https://maps.example.org。'
    )
  );
}

/** Anything but this machine alone needs a login, and so an account. */
async function reachOf(folder: string, options: Options): Promise<Reach> {
  const { host, origin: origins = [] } = options;
  const login = !!options.login || origins.length > 0 || !isLoopback(host);
  const accounts = await withAccounts(folder, (all) => all.list());
  if (login && accounts.length === 0) {
    const command = `duizhao user add NAME --folder ${folder}`;
    throw refusal(
      `A server for others needs accounts, and there are none. Add one with: ${command}`,
      `供他人访问的服务器需要账号，目前还没有。请先添加：${command}`
    );
  }
  if (!login && accounts.length > 0) {
    tell(
      phrase(
        'The accounts are not used: on this machine alone there is no login. Add --login to require it.',
        '未启用账号：仅在本机使用时无需登录。如需登录，请加 --login。'
      )
    );
  }
  if (!isLoopback(host) && !origins.some((origin) => origin.startsWith('https:'))) {
    tell(
      phrase(
        'Passwords will cross the network unencrypted. Put a TLS proxy in front, and name it with --origin.',
        '密码将以明文在网络上传输。请在前面加 TLS 代理，并用 --origin 指明其地址。'
      )
    );
  }
  return { host, origins, login };
}

export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description(
      t('run the workbench on the workspaces in a folder', '启动工作台，打开某个文件夹中的工作区')
    )
    .argument('[folder]', t('where the workspaces are kept', '存放工作区的文件夹'), 'workspaces')
    .addOption(
      program
        .createOption('--port <n>', t('0 takes any free port', '端口；0 表示任选一个空闲端口'))
        .argParser(numberFrom(0, 65535))
        .env('PORT')
        .default(3000)
    )
    .option(
      '--host <address>',
      t('any other than this machine needs accounts', '监听的地址；供其他电脑访问时须先建账户'),
      '127.0.0.1'
    )
    .option('--login', t('require a login on this machine too', '在本机访问也须登录'))
    .option(
      '--origin <url>',
      t(
        'the address that people use, such as that of a TLS proxy; implies --login; may be repeated',
        '大家访问所用的网址，如 TLS 代理的网址；隐含 --login；可多次给出'
      ),
      oneMoreOrigin
    )
    .option(
      '--no-sample',
      t('do not put the sample into an empty folder', '不在空文件夹中放入示例')
    )
    .option(
      '--open',
      t('open the browser too, when run from a terminal', '从终端运行时同时打开浏览器')
    )
    .addHelpText(
      'after',
      example(
        'serve ~/mappings --port 8080',
        'serve /srv/mappings --origin https://maps.example.org'
      )
    )
    .action(async (folder: string, options: Options) => {
      const { port, sample, open } = options;
      const reach = await reachOf(folder, options);
      await prepareFolder(folder, sample);
      const address = await listen(folder, port, reach);
      const start = hasWorkspace(folder, SAMPLE) ? `${address}/w/${SAMPLE}` : address;
      say(phrase(`Duizhao is running at ${address}`, `对照正在运行：${address}`));
      if (start !== address) say(phrase(`The sample is open at ${start}`, `示例工作区：${start}`));
      if (open && process.stdout.isTTY) openBrowser(start);
    });
}
