import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fits } from '../../src/setup/node-version.js';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));

test.each([
  ['20.18.3', false],
  ['20.19.0', true],
  ['21.7.0', false],
  ['22.11.0', false],
  ['22.20.1', true],
  ['24.0.0', true],
  ['26.1.0', false]
])('Node %s is admitted: %s', (version, admitted) => {
  expect(fits(version, engines.node)).toBe(admitted);
});

test('a step shows its log only if it fails, and then the later ones do not run', () => {
  const steps = [
    { title: 'First', commands: ['echo spare && exit 1', 'echo quiet'] },
    { title: 'Second', commands: ['node -p "40 + 2" && exit 1'] },
    { title: 'Third', commands: ['echo never'] }
  ];
  const script = `import('./src/setup/steps.js').then((one) => one.runSteps(${JSON.stringify(steps)}))`;
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' });
  expect(stdout).toMatch(/\[1\/3\] First ✓[^]*\[2\/3\] Second ✕/);
  expect(stderr).toContain('42');
  expect(stdout + stderr).not.toMatch(/spare|quiet|Third/);
});
