import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { JobStatus } from '../../src/lib/server/jobs/job.js';
import { CLI, serve } from '../../test/support/product.js';
import { indexesPath } from '../../src/lib/server/threads/kept-indexes.js';
import { writeFullSize } from '../full-size.js';
import { inScratchFolder, percentile, round, timeNode } from './measure.js';

const DECISIONS = 300;
const FIRST_SCREENS = [
  '',
  '/findings',
  '/findings?view=patterns',
  '/mappings',
  '/desk/search?side=source&q=zh'
];

const PARSE_ONLY = `
  import { createReadStream } from 'node:fs';
  import { finished } from 'node:stream/promises';
  import { StreamParser } from 'n3';
  for (const file of process.argv.slice(1)) {
    await finished(createReadStream(file).pipe(new StreamParser()).resume());
  }`;

async function ask<Answer>(
  address: string,
  body?: object,
  method = body ? 'POST' : 'GET'
): Promise<Answer> {
  const response = await fetch(address, { method, body: body && JSON.stringify(body) });
  const text = await response.text();
  assert.equal(response.status, 200, text);
  return (
    response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text
  ) as Answer;
}

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The most that a process has held so far. Only Linux tells. */
const peakMegabytes = (pid?: number): number =>
  Math.round(
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024
  );

async function decideSome(address: string): Promise<number> {
  const times = [];
  for (let i = 0; i < DECISIONS; i++) {
    const { items } = await ask<{ items: { subject: string; object: string }[] }>(
      `${address}/api/v1/findings?code=conflict&limit=1&offset=${i * 20}`
    );
    const decision = {
      type: 'relate',
      source: items[0].subject,
      target: items[0].object,
      relation: 'broadMatch'
    };
    times.push(
      await seconds(() => ask(`${address}/desk/decisions`, { decision, confirmed: true }))
    );
  }
  return 1000 * percentile(times, 0.5);
}

/** How long the work took, and the longest that a reader of the first screens waited meanwhile. */
async function whileReading(address: string, work: Promise<unknown>) {
  let [longest, working] = [0, true];
  const took = seconds(() => work).finally(() => (working = false));
  for (let i = 0; working; i++) {
    longest = Math.max(
      longest,
      await seconds(() => ask(address + FIRST_SCREENS[i % FIRST_SCREENS.length]))
    );
    await setTimeout(50);
  }
  return [await took, longest].map(round);
}

async function whileWriting(address: string, path: string, pid?: number) {
  const bulk = { list: 'findings', filter: { code: 'conflict' }, operation: { type: 'suggested' } };
  const [bulkSeconds, bulkWait] = await whileReading(address, ask(`${address}/desk/bulk`, bulk));
  const bulkPeak = peakMegabytes(pid);
  const refine = promisify(execFile)(process.execPath, [CLI, 'refine', path, '--state', 'one-way']);
  const [, otherWait] = await whileReading(address, refine);
  return {
    'curing every conflict, s': bulkSeconds,
    '  longest wait of a reader, s': bulkWait,
    '  server peak, MB': bulkPeak,
    "longest wait during another process's write, s": otherWait
  };
}

async function served<T>(
  folder: string,
  work: (address: string, pid?: number) => Promise<T>
): Promise<T> {
  const server = await serve(folder);
  try {
    return await work(`${server.address}/w/bench`, server.pid);
  } finally {
    await server.stop();
  }
}

async function runMatcher(address: string, pid?: number) {
  let job = await ask<JobStatus>(`${address}/desk/propose`, {});
  const took = await seconds(async () => {
    for (; job.state === 'running'; await setTimeout(500))
      job = await ask(new URL(`/api/jobs/${job.id}`, address).href);
  });
  assert.equal(job.state, 'done');
  return { "the matcher's run, s": round(took), '  server peak with it, MB': peakMegabytes(pid) };
}

/** In a server that has just started. It waits for the indexes to be on disk, for the next one. */
async function firstCandidates(address: string, path: string): Promise<number> {
  const { items } = await ask<{ items: { iri: string }[] }>(
    `${address}/api/v1/concepts?side=source`
  );
  const query = new URLSearchParams({ source: items[0].iri });
  const took = await seconds(() => ask(`${address}/api/v1/proposals?${query}`));
  for (let waited = 0; waited < 60 && !existsSync(indexesPath(path)); waited++)
    await setTimeout(500);
  return round(took);
}

async function atScale(folder: string, scale: number) {
  const { source, target } = await writeFullSize(folder, scale);
  const path = join(folder, 'bench.sqlite');
  const n3 = timeNode('--input-type=module', '-e', PARSE_ONLY, source, target).seconds;
  const heap = scale > 1 ? ['--max-old-space-size=16384'] : [];
  const imported = timeNode(...heap, CLI, 'import', path, source, target);
  const start = performance.now();
  const figures = await served(folder, async (address, pid) => {
    await Promise.all(FIRST_SCREENS.map((screen) => ask(address + screen)));
    const opened = (performance.now() - start) / 1000;
    return {
      "n3's parse, s": round(n3),
      'import, s': round(imported.seconds),
      '  import / n3': round(imported.seconds / n3),
      '  import peak, MB': Math.round(imported.megabytes),
      '  file, MB': Math.round(statSync(path).size / 1024 ** 2),
      'from starting the server to five screens, s': round(opened),
      '  opening / n3': round(opened / n3),
      'one decision, median ms': round(await decideSome(address)),
      '  server peak so far, MB': peakMegabytes(pid),
      ...(scale <= 1 && (await whileWriting(address, path, pid)))
    };
  });
  if (scale > 1) return figures;
  const candidates = () => served(folder, (address) => firstCandidates(address, path));
  return {
    ...figures,
    'first candidates, s': await candidates(),
    '  from kept indexes, s': await candidates(),
    '  their file, MB': Math.round(
      (statSync(indexesPath(path), { throwIfNoEntry: false })?.size ?? 0) / 1024 ** 2
    ),
    ...(await served(folder, runMatcher))
  };
}

/** Importing, opening, deciding and waiting beside n3's bare parse, at shares of full size. */
export async function run(...scales: string[]): Promise<void> {
  const rows: Record<string, Record<string, number>> = {};
  for (const scale of scales.length ? scales : ['0.1', '1']) {
    const figures = await inScratchFolder((folder) => atScale(folder, Number(scale)));
    for (const [name, value] of Object.entries(figures)) (rows[name] ??= {})[`× ${scale}`] = value;
  }
  console.table(rows);
}
