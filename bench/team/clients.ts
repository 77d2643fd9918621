import assert from 'node:assert/strict';
import { join } from 'node:path';
import { quantile } from 'd3';
import { seeded, shuffled } from '../../src/lib/matching/random.js';
import { withAccounts } from '../../src/lib/server/accounts/accounts.js';
import { PASSWORD, sessionOf, type Client } from '../../test/server/team.js';
import { duizhao, serve } from '../../test/support/product.js';
import { writeFullSize } from '../full-size.js';
import { SentActions, pairsIn, RELATION_CYCLE, type Ends } from './sent-actions.js';

const GIVE_UP_AFTER_MS = 20 * 60 * 1000;
const ALONE = 500;

/** Logged-in clients each look at a pair and decide it, without a pause. Any error throws. */
export async function decideTogether(
  folder: string,
  { clients, decisions, scale }: { clients: number; decisions: number; scale: number }
) {
  const { source, target } = await writeFullSize(folder, scale);
  const path = join(folder, 'team.sqlite');
  assert.equal(duizhao('import', path, source, target).status, 0);
  const pairs = shuffled(await pairsIn(path), seeded(7));
  const names = Array.from({ length: clients }, (_, i) => `mapper${i + 1}`);
  await withAccounts(folder, (accounts) =>
    Promise.all(names.map((name) => accounts.add(name, 'mapper', PASSWORD)))
  );
  const actions = new SentActions();
  const deadline = Date.now() + GIVE_UP_AFTER_MS;

  const work = async (sessions: Client[], queue: Ends[]) => {
    const waits: number[] = [];
    const started = performance.now();
    const one = async (client: Client): Promise<void> => {
      for (let ends = queue.pop(); ends; ends = queue.pop()) {
        assert.ok(Date.now() < deadline, 'out of time');
        const seen = await client(`/w/team/desk/pair?${new URLSearchParams({ ...ends })}`);
        assert.equal(seen.status, 200, seen.text);
        const [relation, sent] = [
          RELATION_CYCLE[queue.length % RELATION_CYCLE.length],
          performance.now()
        ];
        await actions.decide(client, 'team', ends, relation, seen.json.revision);
        waits.push(performance.now() - sent);
      }
    };
    await Promise.all(sessions.map(one));
    const perSecond = (1000 * waits.length) / (performance.now() - started);
    const [medianMs, p99Ms] = [0.5, 0.99].map((share) => quantile(waits, share) ?? NaN);
    return { clients: sessions.length, decisions: waits.length, perSecond, medianMs, p99Ms };
  };

  const server = await serve(folder, '--login');
  const runs = [];
  try {
    const sessions: Client[] = [];
    for (const name of names) sessions.push(await sessionOf(server.address, name));
    // Opening the pages builds the queues that each decision updates, and starts the matcher.
    for (const page of ['', '/findings', '/mappings', '/desk/search?side=source&q=a'])
      assert.equal((await sessions[0](`/w/team${page}`)).status, 200);
    runs.push(await work(sessions.slice(0, 1), pairs.slice(decisions, decisions + ALONE)));
    runs.push(await work(sessions, pairs.slice(0, decisions)));
  } finally {
    // No chance to tidy up: what was confirmed must be on disk already.
    await server.stop('SIGKILL');
  }
  const { confirmed } = await actions.audit(path);
  assert.equal(confirmed, decisions + ALONE);
  return { pairs: pairs.length, confirmed, runs };
}
