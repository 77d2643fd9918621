// Compares what `check` counts in two real pairs of files with the figures published beside them.
import { deepStrictEqual } from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const STATES = ['reciprocal', 'one-way', 'uneven', 'conflict', 'dangling'];
const CASES = [
  {
    folder: 'cct-two-files',
    files: ['CCT_CT.rdf', 'CCT_CLC.rdf'],
    counts: [953, 2911, 1578, 9647, 0]
  },
  {
    folder: 'italy',
    files: ['academic-disciplines.ttl', 'erc-panel-h2020-fp.ttl'],
    counts: [362, 39, 0, 0, 3]
  }
];

for (const { folder, files, counts } of CASES) {
  const paths = files.map((file) => join(process.argv[2], folder, file));
  const { stdout } = spawnSync(
    process.execPath,
    ['dist/cli.js', 'check', ...paths, '--format', 'json'],
    {
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'inherit']
    }
  );
  const { summary } = JSON.parse(stdout) as { summary: Record<string, number> };
  deepStrictEqual(
    STATES.map((state) => summary[state]),
    counts,
    `${folder}: the counts of ${STATES.join(', ')} differ`
  );
  console.log(`${folder}: ${STATES.map((state) => `${state} ${summary[state]}`).join(', ')}`);
}
