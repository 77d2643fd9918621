import { spawn } from 'node:child_process';
import type { Command } from 'commander';
import { phrase } from '../../lib/core/phrase.js';
import { hasWorkspace } from '../../lib/server/folder.js';
import { listen, prepareFolder, SAMPLE } from '../../lib/server/web/listen.js';
import { example, numberFrom, say } from '../terminal.js';

interface Options {
  port: number;
  host: string;
  sample: boolean;
  open?: boolean;
}

function openBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  // Without a desktop there is no opener, and the address is on the screen anyway.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export function serveCommand(program: Command): void {
  program
    .command('serve')
    .description('run the workbench on the workspaces in a folder')
    .argument('[folder]', 'where the workspaces are kept', 'workspaces')
    .addOption(
      program
        .createOption('--port <n>', '0 takes any free port')
        .argParser(numberFrom(0, 65535))
        .env('PORT')
        .default(3000)
    )
    .option('--host <address>', 'any other than this machine needs accounts', '127.0.0.1')
    .option('--no-sample', 'do not put the sample into an empty folder')
    .option('--open', 'open the browser too, when run from a terminal')
    .addHelpText('after', example('serve ~/mappings --port 8080'))
    .action(async (folder: string, { port, host, sample, open }: Options) => {
      await prepareFolder(folder, sample);
      const address = await listen({ folder, host, port });
      const start = hasWorkspace(folder, SAMPLE) ? `${address}/w/${SAMPLE}` : address;
      say(phrase(`Duizhao is running at ${address}`, `对照正在运行：${address}`));
      if (start !== address) say(phrase(`The sample is open at ${start}`, `示例工作区：${start}`));
      if (open && process.stdout.isTTY) openBrowser(start);
    });
}
