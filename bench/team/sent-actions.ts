import assert from 'node:assert/strict';
import { pairKey } from '../../src/lib/core/pair.js';
import type { Relation } from '../../src/lib/core/relations.js';
import type { Snapshot } from '../../src/lib/server/tables/snapshot.js';
import { withWorkspace } from '../../src/lib/server/workspace/workspace.js';
import type { Client } from '../../test/server/team.js';

export interface Ends {
  source: string;
  target: string;
}

const INVERSES = {
  broadMatch: 'narrowMatch',
  closeMatch: 'closeMatch',
  relatedMatch: 'relatedMatch'
} as const;
type Sent = keyof typeof INVERSES & Relation;
export const RELATION_CYCLE = Object.keys(INVERSES) as Sent[];

/** Opens a workspace as the next user would, after SQLite has checked all of it. */
export const inspect = <T>(path: string, look: (state: Snapshot) => T): Promise<T> =>
  withWorkspace(path, (workspace) => {
    assert.equal(workspace.sql.database.pragma('integrity_check', { simple: true }), 'ok');
    return workspace.read(look);
  });

export const pairsIn = (path: string): Promise<Ends[]> =>
  inspect(path, ({ alignment }) =>
    Array.from(alignment.pairs(), ({ source, target }) => ({ source, target }))
  );

interface Entry {
  pairs: Ends[];
  relation: Sent;
  state: 'sent' | 'confirmed' | 'landed' | 'absent';
}

/** The clients' own record of what they sent. Each action carries its number here as its reason. */
export class SentActions {
  private readonly entries: Entry[] = [];

  async send(pairs: Ends[], relation: Sent, request: (reason: string) => ReturnType<Client>) {
    const entry: Entry = { pairs, relation, state: 'sent' };
    const { status, json, text } = await request(String(this.entries.push(entry) - 1));
    assert.ok(status === 200 && json.action, `${status} ${text}`);
    entry.state = 'confirmed';
  }

  decide(client: Client, workspace: string, ends: Ends, relation: Sent, revision?: number) {
    const decision = { type: 'relate', ...ends, relation, revision };
    return this.send([ends], relation, (reason) =>
      client(`/w/${workspace}/desk/decisions`, { json: { decision, reason, confirmed: true } })
    );
  }

  /** Each action is in the file whole or, if it was not confirmed, perhaps not at all. */
  audit(path: string) {
    return inspect(path, ({ history, alignment }) => {
      const actions = history.actions().filter(({ reason }) => reason !== undefined);
      const saved = new Map(actions.map((action) => [Number(action.reason), action]));
      assert.equal(saved.size, actions.length, 'an action was saved twice');
      const counts = { confirmed: 0, landed: 0, absent: 0 };
      const last = new Map<string, Ends & { relation: Sent }>();
      for (const [number, entry] of this.entries.entries()) {
        const action = saved.get(number);
        if (entry.state === 'sent') counts[(entry.state = action ? 'landed' : 'absent')]++;
        else if (entry.state === 'confirmed') counts.confirmed++;
        assert.equal(!action, entry.state === 'absent', `action ${number} was ${entry.state}`);
        if (!action) continue;
        assert.equal(
          history.changesOf(action.id).length,
          entry.pairs.length,
          `action ${number} is half there`
        );
        for (const ends of entry.pairs)
          last.set(pairKey(ends.source, ends.target), { ...ends, relation: entry.relation });
      }
      for (const { source, target, relation } of last.values()) {
        const pair = alignment.get(source, target);
        assert.deepEqual([pair?.forward, pair?.backward], [[relation], [INVERSES[relation]]]);
      }
      return counts;
    });
  }
}
