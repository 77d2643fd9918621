import { afterEach, beforeEach, expect, test } from 'vitest';
import { duizhao } from '../support/product.js';
import { C, scratchFolder, T } from '../support/schemes.js';

const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';

let folder, workspace;
beforeEach(() => {
  folder = scratchFolder();
  workspace = folder.file('w.sqlite');
  expect(duizhao('import', workspace, folder.terms, folder.classes).status).toBe(0);
});
afterEach(() => folder.remove());

const exported = () => duizhao('export', workspace, '--format', 'sssom');

test('export says what is unsettled, and asks for a licence until one is set', () => {
  expect(exported().stderr).toMatch(/Pairs in conflict: 1[^]*licence/);
  duizhao('describe', workspace, '--license', CC_BY, '--set-version', '2');
  const { stdout, stderr } = exported();
  expect(stderr).not.toContain('licence');
  expect(stdout).toContain(`#license: ${CC_BY}`);
  expect(stdout).toContain('#mapping_set_version: "2"');
});

test('a refused base leaves the details as they were', () => {
  const { status } = duizhao('describe', workspace, '--title', 'New', '--source-base', 'no iri');
  expect(status).not.toBe(0);
  expect(duizhao('describe', workspace).stdout).not.toContain('New');
});

test('diff and the report find the same changes, in a workspace and between its exports', () => {
  const before = folder.file('before.sssom.tsv', exported().stdout);
  const more = `subject,relation,object\n${T}library,closeMatch,${C}G250`;
  expect(duizhao('add', workspace, folder.file('more.csv', more)).status).toBe(0);
  const after = folder.file('after.sssom.tsv', exported().stdout);
  const json = (...args) => JSON.parse(duizhao(...args, '--format', 'json').stdout);
  const pairs = [{ source: `${T}library`, target: `${C}G250` }];
  const added = { added: pairs, removed: [], retyped: [] };
  expect(json('diff', before, workspace)).toMatchObject(added);
  expect(json('diff', before, after)).toMatchObject(added);
  expect(json('check', workspace, '--since', before).comparison).toMatchObject(added);
  expect(json('diff', workspace, before)).toMatchObject({ added: [], removed: pairs });
});

test('two files are compared in one direction, which is said, and in ASCII too', () => {
  const rows = ['甲', '乙'].map((term) => [`https://a.example/t#${term}`, 'https://b.example/c#1']);
  const table = (name, spell) =>
    folder.file(
      name,
      `subject,relation,object\n${rows
        .map(
          ([term, number]) =>
            `${number},narrowMatch,${spell(term)}\n${spell(term)},broadMatch,${number}`
        )
        .join('\n')}`
    );
  const { stdout } = duizhao('diff', table('a.csv', String), table('b.csv', encodeURI));
  expect(stdout).toMatch(/broadMatch: Before 2, After 2/i);
  expect(stdout).toContain('read from https://a.example/t# to https://b.example/c#');
});
