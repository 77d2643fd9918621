import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { serveSample } from './schemas.js';

const OPENREFINE = '/usr/bin/openrefine';
const TERMS = ['张仲景', '醫學史', '客车', '卧铺客车', '环境生物学', '比较图书馆学', 'R-09'];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function until(done: () => Promise<boolean>): Promise<void> {
  for (let tries = 0; tries < 240; tries++) {
    if (await done().catch(() => false)) return;
    await setTimeout(500);
  }
  throw new Error('OpenRefine did not answer in two minutes');
}

/** Debian's OpenRefine on loopback, with its data in the folder. */
export async function startOpenRefine(folder: string) {
  const port = await freePort();
  const options = ['-i', '127.0.0.1', '-p', String(port), '-d', join(folder, 'openrefine')];
  const env = { ...process.env, JAVA_OPTIONS: '-Drefine.headless=true' };
  // Its own process group, as the script starts Java as a child.
  const child = spawn(OPENREFINE, options, { env, stdio: 'ignore', detached: true });
  const exited = once(child, 'exit');
  const address = `http://127.0.0.1:${port}`;
  const get = async (command: string) => (await fetch(`${address}/command/core/${command}`)).json();
  const post = async (command: string, body: FormData | URLSearchParams) => {
    const { token } = await get('get-csrf-token');
    return fetch(`${address}/command/core/${command}&csrf_token=${token}`, {
      method: 'POST',
      body
    });
  };
  const stop = async (): Promise<void> => {
    if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  };
  const ready = () => until(async () => !!(await get('get-version')));
  const projectOf = async (terms: string[]): Promise<string> => {
    const upload = new FormData();
    upload.set('project-file', new Blob([['term', ...terms].join('\n')]), 'terms.tsv');
    upload.set('format', 'text/line-based/*sv');
    upload.set('options', JSON.stringify({ encoding: 'UTF-8', separator: '\t', headerLines: 1 }));
    return (
      new URL((await post('create-project-from-upload?', upload)).url).searchParams.get(
        'project'
      ) ?? ''
    );
  };
  return { address, get, post, ready, projectOf, stop };
}

/** Has OpenRefine reconcile a column with a token, and add the class numbers as another. */
export async function reconcileInOpenRefine(folder: string): Promise<void> {
  if (!existsSync(OPENREFINE)) return console.log("Not run: install Debian's openrefine.");
  const server = await serveSample(folder);
  const refine = await startOpenRefine(folder);
  try {
    await refine.ready();
    const service = `${server.address}/w/sample/reconcile?token=${server.token}`;
    const { identifierSpace, schemaSpace, defaultTypes } = await (await fetch(service)).json();
    const project = await refine.projectOf(TERMS);
    const apply = async (operation: object): Promise<void> => {
      const operations = JSON.stringify([
        { engineConfig: { facets: [], mode: 'row-based' }, ...operation }
      ]);
      await refine.post(`apply-operations?project=${project}`, new URLSearchParams({ operations }));
      await until(
        async () => (await refine.get(`get-processes?project=${project}`)).processes.length === 0
      );
    };
    const spaces = { identifierSpace, schemaSpace };
    await apply({
      op: 'core/recon',
      columnName: 'term',
      config: {
        mode: 'standard-service',
        service,
        ...spaces,
        type: defaultTypes[0],
        autoMatch: true,
        columnDetails: [],
        limit: 0
      }
    });
    await apply({
      op: 'core/extend-reconciled-data',
      baseColumnName: 'term',
      endpoint: service,
      ...spaces,
      extension: { properties: [{ id: 'notation', name: 'Class number' }] },
      columnInsertIndex: 1
    });
    const { rows, pool } = await refine.get(`get-rows?project=${project}&start=0&limit=100`);
    const table = rows.map(({ cells: [term, number] }: { cells: { v: string; r: string }[] }) => {
      const { j: judgment, c: [best] = [], m: match = best } = pool.recons[term.r];
      return {
        term: term.v,
        judgment,
        best: match?.name,
        score: match?.score,
        'class number': number?.v
      };
    });
    console.log((await refine.get('get-version')).full_name);
    console.table(table);
    assert.deepEqual([table[1].judgment, table[1]['class number']], ['matched', 'R-09']);
  } finally {
    await refine.stop();
    await server.stop();
  }
}
