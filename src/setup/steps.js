// Runs the steps of setting up, each as one line of progress. A step's log shows only if it fails.
import { spawn } from 'node:child_process';

const { LC_ALL, LC_MESSAGES, LANG } = process.env;
const locale = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;

/** @type {(en: string, zh: string) => string} */
export const t = (en, zh) => (/^zh/i.test(locale) ? zh : en);

const TICK_MS = process.stdout.isTTY ? 1000 : 30_000;

/**
 * @typedef {object} Step
 * @property {string} title
 * @property {string[]} commands Tried in turn, until one works.
 */

/**
 * @param {string} command
 * @returns {Promise<{ worked: boolean, log: Buffer }>}
 */
function attempt(command) {
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  /** @type {Buffer[]} */
  const log = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => log.push(chunk));
  return new Promise((resolve) =>
    child.on('close', (status) => resolve({ worked: status === 0, log: Buffer.concat(log) }))
  );
}

/**
 * @param {Step[]} steps
 * @returns {Promise<boolean>} Whether all worked. It stops at the first that does not.
 */
export async function runSteps(steps) {
  const { stdout, stderr } = process;
  for (const [at, { title, commands }] of steps.entries()) {
    const start = Date.now();
    /** @param {string} state */
    const show = (state, isLast = false) =>
      stdout.write(
        `${stdout.isTTY ? '\r\x1b[K' : ''}[${at + 1}/${steps.length}] ${title} ${state}${isLast || !stdout.isTTY ? '\n' : ''}`
      );
    const elapsed = () => `${Math.round((Date.now() - start) / 1000)} ${t('s', '秒')}`;
    show('…');
    const ticking = setInterval(() => show(`… ${elapsed()}`), TICK_MS);
    const logs = [];
    for (const command of commands) {
      const { worked, log } = await attempt(command);
      if (worked) break;
      logs.push(log);
    }
    clearInterval(ticking);
    const worked = logs.length < commands.length;
    show(worked ? `✓ ${elapsed()}` : '✕', true);
    if (worked) continue;
    for (const log of logs) stderr.write(log);
    console.error(
      t(`\n"${commands[0]}" failed; its log is above.`, `\n“${commands[0]}”失败，日志见上。`)
    );
    return false;
  }
  return true;
}
