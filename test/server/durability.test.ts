import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { killRepeatedly } from '../../bench/team/kills.js';
import { SentActions, RELATION_CYCLE } from '../../bench/team/sent-actions.js';
import { CLI } from '../support/product.js';
import { C, scratchFolder, T } from '../support/schemes.js';
import { startServer } from './team.js';

test('nine kills lose no confirmed action and leave no half of one', async () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  // It throws at the first loss.
  const tallies = await killRepeatedly(folder.path, { kills: 9, scale: 0.004, seed: 2012 });
  expect(Object.values(tallies).map(({ kills }) => kills)).toEqual([3, 3, 3]);
  expect(tallies['single decisions'].confirmed).toBeGreaterThanOrEqual(3);
}, 300_000);

test('the command line and the server work on one workspace at the same time', async () => {
  const { anybody, folder, stop } = await startServer();
  onTestFinished(stop);
  const [path, copy] = [folder.file('small.sqlite'), folder.file('copy.bak')];
  const run = async (...words: string[]) =>
    (await promisify(execFile)(process.execPath, [CLI, ...words], { maxBuffer: Infinity })).stdout;
  const stateOfCoach = async () =>
    (await anybody(`/w/small/api/v1/mappings?source=${encodeURIComponent(`${T}coach`)}`)).json
      .items[0].state;
  const sent = new SentActions();
  let [turn, done] = [0, false];
  const decide = () =>
    sent.decide(
      anybody,
      'small',
      { source: `${T}library`, target: `${C}G250` },
      RELATION_CYCLE[turn++ % 3]
    );
  await decide();
  const deciding = (async () => {
    while (!done && turn < 20_000) await decide();
  })();

  try {
    expect(await stateOfCoach()).toBe('one-way');
    await run('refine', path, '--state', 'one-way', '--author', 'script1');
    expect(await stateOfCoach()).toBe('reciprocal');
    await run('backup', path, '-o', copy);
    const refined = /^(\d+)\t\S+\tscript1/m.exec(await run('history', copy, '--last', '20000'));
    await run('undo', path, '--action', refined?.[1] ?? '');
    expect(await stateOfCoach()).toBe('one-way');
  } finally {
    done = true;
    await deciding;
  }
  expect(await sent.audit(path)).toEqual({ confirmed: turn, landed: 0, absent: 0 });
});
