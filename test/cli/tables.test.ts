import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { CLI, duizhao } from '../support/product.js';
import { scratchFolder } from '../support/schemes.js';

let folder, workspace;
beforeEach(() => {
  folder = scratchFolder();
  workspace = folder.file('w.sqlite');
  expect(duizhao('import', workspace, folder.terms, folder.classes).status).toBe(0);
});
afterEach(() => folder.remove());

test('a table goes out, is changed, and comes back as its reviser’s action', () => {
  const path = folder.file('table.csv');
  duizhao('export', workspace, '--layout', 'by-term', '--filter', 'state=one-way', '-o', path);
  folder.file('table.csv', readFileSync(path, 'utf8').replace('closeMatch', 'exactMatch'));
  const revise = (...more) => duizhao('revise', workspace, path, '--author', 'mapper2', ...more);
  expect(revise('--dry-run').stdout).toMatch(/✓ line 2: 客车.*exactMatch[^]*Nothing was changed/);
  expect(revise().status).toBe(0);
  expect(duizhao('history', workspace).stdout).toMatch(/mapper2.*table.csv/);
});

test('the mapping set stays the default, and a table takes none of its options', () => {
  expect(duizhao('export', workspace, '--format', 'csv').stdout).not.toContain('Row key');
  expect(duizhao('export', workspace, '--layout', 'by-class').stdout).toContain('Row key');
  expect(duizhao('export', workspace, '--layout', 'by-class', '--ascii').status).toBe(2);
});

test('every command and option is explained in Chinese', () => {
  const help = (...words) =>
    spawnSync(process.execPath, [CLI, ...words, '--help'], {
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'zh_CN.UTF-8' }
    }).stdout;
  const commands = help().match(/(?<=^ {2})(?!help|duizhao)[a-z]+(?= )/gm);
  expect(commands).toContain('revise');
  for (const text of [help(), ...commands.map((command) => help(command))]) {
    expect(text).not.toMatch(
      /Usage|Options|Arguments|Example|default|choices|\b(?:the|and|for|of)\b/
    );
    expect(text).toContain('用法');
  }
}, 60_000);
