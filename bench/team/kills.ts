import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { seeded, type Random } from '../../src/lib/matching/random.js';
import { clientOf, type Client } from '../../test/server/team.js';
import { CLI, duizhao, serve } from '../../test/support/product.js';
import { writeFullSize } from '../full-size.js';
import { inspect, SentActions, pairsIn, RELATION_CYCLE, type Ends } from './sent-actions.js';

export interface Tally {
  kills: number;
  /** Actions that were reported as saved. */
  confirmed: number;
  /** Actions under way at a kill that turned out wholly saved, or wholly absent. */
  landed: number;
  absent: number;
}

interface Trial {
  folder: string;
  files: { source: string; target: string };
  pairs: Ends[];
  importMs: number;
  random: Random;
}

type Round = (tally: Tally) => Promise<void>;

/** Half of the kills come at any time, and half soon after a file has begun to change. */
async function moment(
  { folder, random }: Trial,
  spanMs: number,
  written: RegExp,
  writingMs: number
) {
  const [aimed, share] = [random() < 0.5, random()];
  if (!aimed) return setTimeout(share * spanMs);
  const watcher = watch(folder);
  const begun = new Promise((resolve) =>
    watcher.on('change', (_, file) => written.test(String(file)) && resolve(file))
  );
  await Promise.race([begun, setTimeout(30_000, undefined, { ref: false })]);
  watcher.close();
  await setTimeout(share * writingMs);
}

function importInto(path: string, { source, target }: Trial['files']): void {
  const { status, stderr } = duizhao('import', path, source, target);
  assert.equal(status, 0, stderr);
}

function imports(trial: Trial): Round {
  const { folder, files, importMs } = trial;
  const path = join(folder, 'imported.sqlite');
  return async (tally) => {
    const child = spawn(process.execPath, [CLI, 'import', path, files.source, files.target], {
      stdio: 'ignore'
    });
    const exited = once(child, 'exit');
    await moment(trial, importMs, /^imported\.sqlite$/, 10);
    child.kill('SIGKILL');
    const [code] = await exited;
    // One that finished first was not killed, and does not count.
    if (code === null) tally.kills++;
    tally[code === 0 ? 'confirmed' : existsSync(path) ? 'landed' : 'absent']++;
    if (code !== 0 && !existsSync(path)) importInto(path, files);
    await inspect(path, ({ alignment }) => assert.equal(alignment.size, trial.pairs.length));
    assert.deepEqual(
      readdirSync(folder).filter((file) => file.endsWith('.part')),
      []
    );
    rmSync(path);
  };
}

/** Kills a server while each worker sends one action after another, then audits the file. */
function served(
  trial: Trial,
  name: string,
  [spanMs, writingMs]: [number, number],
  workers: ((send: Client, sent: SentActions) => Promise<void>)[]
): Round {
  const path = join(trial.folder, `${name}.sqlite`);
  importInto(path, trial.files);
  const sent = new SentActions();
  return async (tally) => {
    const server = await serve(trial.folder);
    const client = clientOf(server.address);
    let killed = false;
    const keepOn = async (work: (typeof workers)[number]): Promise<void> => {
      while (!killed) {
        await work(client, sent).catch((error: unknown) => {
          if (!killed || error instanceof assert.AssertionError) throw error;
        });
      }
    };
    let working: Promise<unknown> | undefined;
    try {
      // The server has to take up the work where the last kill left it.
      await workers[0](client, sent);
      working = Promise.all(workers.map(keepOn));
      await Promise.race([
        working,
        moment(trial, spanMs, new RegExp(`^${name}.*-wal$`), writingMs)
      ]);
    } finally {
      killed = true;
      await server.stop('SIGKILL');
    }
    await working;
    const { confirmed, landed, absent } = await sent.audit(path);
    tally.kills++;
    tally.confirmed = confirmed;
    tally.landed += landed;
    tally.absent += absent;
  };
}

function bulkActions(trial: Trial): Round {
  let turn = 0;
  const relateAll = (send: Client, sent: SentActions) => {
    const relation = RELATION_CYCLE[turn++ % RELATION_CYCLE.length];
    const bulk = { list: 'mappings', filter: {}, operation: { type: 'relate', relation } };
    return sent.send(trial.pairs, relation, (reason) =>
      send('/w/bulk/desk/bulk', { json: { ...bulk, reason } })
    );
  };
  return served(trial, 'bulk', [trial.importMs, trial.importMs / 2], [relateAll]);
}

function singleDecisions(trial: Trial): Round {
  const clients = [0, 1, 2, 3].map((place, _, { length }) => {
    // Few pairs each, so that most decisions replace an earlier one.
    const own = trial.pairs.filter((_, i) => i % length === place).slice(0, 23);
    let turn = 0;
    return (send: Client, sent: SentActions) =>
      sent.decide(
        send,
        'single',
        own[++turn % own.length],
        RELATION_CYCLE[turn % RELATION_CYCLE.length]
      );
  });
  return served(trial, 'single', [500, 10], clients);
}

const KINDS = { imports, 'bulk actions': bulkActions, 'single decisions': singleDecisions };

/** Kills the product so many times, and throws at the first lost decision or half action. */
export async function killRepeatedly(
  folder: string,
  { kills, scale, seed }: { kills: number; scale: number; seed: number }
): Promise<Record<string, Tally>> {
  const files = await writeFullSize(folder, scale);
  const reference = join(folder, 'reference.sqlite');
  const started = performance.now();
  importInto(reference, files);
  const importMs = performance.now() - started;
  const trial = { folder, files, importMs, pairs: await pairsIn(reference), random: seeded(seed) };
  const tallies: Record<string, Tally> = {};
  for (const [i, [name, prepare]] of Object.entries(KINDS).entries()) {
    const tally = (tallies[name] = { kills: 0, confirmed: 0, landed: 0, absent: 0 });
    const [round, wanted] = [prepare(trial), Math.floor((kills + i) / 3)];
    for (let tries = 0; tally.kills < wanted && tries < 10 * wanted; tries++) await round(tally);
    assert.equal(tally.kills, wanted);
  }
  return tallies;
}
