import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

export const CLI = resolve('dist/cli.js');
const ENGLISH = { ...process.env, LC_ALL: 'C.UTF-8' };

/** Runs the built command line. */
export const duizhao = (...words: string[]) =>
  spawnSync(process.execPath, [CLI, ...words], {
    encoding: 'utf8',
    env: ENGLISH,
    maxBuffer: Infinity
  });

/** Starts the built server on a free port of this machine. */
export const serve = (folder: string, ...options: string[]) => serveWith(CLI, folder, ...options);

export async function serveWith(cli: string, folder: string, ...options: string[]) {
  const child = spawn(process.execPath, [cli, 'serve', folder, '--port', '0', ...options], {
    env: ENGLISH,
    stdio: ['ignore', 'pipe', 'inherit']
  });
  const exited = once(child, 'exit');
  const [said] = await Promise.race([once(child.stdout, 'data'), exited]);
  const address = /http:\S+/.exec(String(said))?.[0];
  if (!address) throw new Error(`The server did not start: ${said}`);
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    await exited;
  };
  return { address, stop, pid: child.pid };
}
