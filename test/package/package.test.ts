import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { clientOf } from '../server/team.js';
import { serveWith } from '../support/product.js';
import { scratchFolder } from '../support/schemes.js';

const project = scratchFolder();
const installed = project.file('node_modules/duizhao');
const cli = join(installed, 'dist/cli.js');
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const samples = ['terms', 'classes'].map((side) => join(installed, `mappings/sample-${side}.ttl`));

const node = (...words: string[]): string =>
  execFileSync(process.execPath, words, { cwd: project.path, encoding: 'utf8', stdio: 'pipe' });

/** What `npm install` would leave, without compiling SQLite: the packed files, and no dev tools. */
beforeAll(() => {
  // Packing a copy without scripts keeps `prepare` from rebuilding under the other tests.
  const { scripts, ...plain } = manifest;
  const copy = project.file('copy');
  for (const part of manifest.files) cpSync(part, join(copy, part), { recursive: true });
  project.file('copy/package.json', JSON.stringify(plain));
  const [{ files }] = JSON.parse(execSync('npm pack --dry-run --json', { cwd: copy }).toString());
  for (const { path } of files) cpSync(join(copy, path), join(installed, path));
  for (const name of Object.keys(manifest.dependencies)) {
    const link = project.file(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
});
afterAll(project.remove);

test('the installed command proposes for the sample', () => {
  expect(join(installed, manifest.bin.duizhao)).toBe(cli);
  node(cli, 'propose', ...samples, '-o', 'out.sssom.tsv');
  expect(readFileSync(project.file('out.sssom.tsv'), 'utf8')).toContain('semapv:CompositeMatching');
});

test('the installed server opens the sample, with its scripts, threads and services', async () => {
  const server = await serveWith(cli, project.file('workspaces'));
  onTestFinished(() => server.stop());
  const client = clientOf(server.address);
  for (const page of ['', '/findings', '/proposals', '/map', '/export', '/api/v1/proposals'])
    expect((await client(`/w/sample${page}`)).status, page).toBe(200);
  const [script] = /\/_app\/immutable\/[^"]+\.js/.exec((await client('/')).text) ?? [];
  expect((await client(script ?? '/absent')).status).toBe(200);
});

const example = (): string =>
  /```js\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))?.[1] ?? '';

test('the example in the docs runs, with SQLite taken away', () => {
  const [sqlite, away] = ['node_modules/better-sqlite3', 'away'].map((name) => project.file(name));
  renameSync(sqlite, away);
  onTestFinished(() => renameSync(away, sqlite));
  expect(node(project.file('example.mjs', example()))).toMatch(
    /^\d+ pairs conflict\. .+\n.+Match /
  );
  expect(existsSync(project.file('proposals.sssom.tsv'))).toBe(true);
});

test('the example fits the types, and a wrong relation does not', () => {
  const wrong = `// @ts-expect-error\nwrite(schemes, [{ subject: '', relation: 'is', object: '' }], '');`;
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
  const file = project.file('example.mts', example() + wrong);
  expect(node(resolve('node_modules/typescript/bin/tsc'), ...options, file)).toBe('');
});
