import { expect, test } from 'vitest';
import { writeSettings } from '../../src/lib/server/store/settings.js';
import { applyBulk, planBulk } from '../../src/lib/server/workspace/bulk.js';
import { exportMappings } from '../../src/lib/server/workspace/exports.js';
import { undo } from '../../src/lib/server/workspace/undo.js';
import { C, T } from '../support/schemes.js';
import { contents, ends, imported, textOf } from './fixture.js';

const cures = (filter) => ({ list: 'findings', filter, operation: { type: 'suggested' } });

test('a bulk action is one automatic entry, and one undo takes it back', async () => {
  const { workspace, pair } = await imported();
  const before = contents(workspace);
  const { action } = applyBulk(workspace, 'mapper', cures({ within: `${C}U469` }));
  expect(action).toMatchObject({ id: 2, automatic: true, pairs: 2 });
  expect(workspace.findings.counts()).toMatchObject({ 'one-way': 0, uneven: 0, conflict: 1 });
  expect(pair('coach', 'U469.1').origin.automatic).toBe(true);
  expect(await textOf(await exportMappings(workspace, 'sssom'))).toMatch(/coach.*LogicalReasoning/);
  undo(workspace, 'mapper');
  expect(contents(workspace)).toEqual(before);
});

test('filters narrow a bulk action by concept type, relation and confidence', async () => {
  const { workspace } = await imported();
  const terms = (filter) =>
    planBulk(workspace, 'mapper', cures(filter)).steps.map(({ decision }) =>
      decision.source.slice(T.length)
    );
  expect(terms({ kind: 'person' })).toEqual(['zhang']);
  expect(terms({ relation: 'broadMatch' })).toEqual(['sleeper']);
  expect(terms({ min: 1 }).sort()).toEqual(['coach', 'sleeper']);
});

test('a bulk action is refused when its pairs changed after the preview', async () => {
  const { workspace, act } = await imported();
  const request = cures({ within: `${C}U469` });
  const { token } = planBulk(workspace, 'mapper', request);
  act({ type: 'note', ...ends('coach', 'U469.1'), note: 'Wait' }, 'colleague');
  expect(() => applyBulk(workspace, 'mapper', { ...request, token })).toThrow(
    /changed after the preview/
  );
  expect(workspace.journal.lastAction()).toBe(2);
});

test('accepting in bulk takes the best proposal that nobody rejected, if it is sure enough', async () => {
  const { workspace, act, pair } = await imported();
  const proposals = [
    [`${T}library`, `${C}G250`, 'closeMatch', 0.97],
    [`${T}biology`, `${C}R`, 'nonCloseMatch', 0.95],
    [`${T}biology`, `${C}X17`, 'closeMatch', 0.4]
  ];
  writeSettings(workspace.database, { proposals });
  act({ type: 'reject', ...ends('biology', 'R') });
  applyBulk(workspace, 'mapper', {
    list: 'proposals',
    filter: { min: 0.9 },
    operation: { type: 'suggested' }
  });
  expect(pair('library', 'G250')).toMatchObject({
    backward: ['closeMatch'],
    origin: { confidence: 0.97 }
  });
  expect(workspace.alignment.isOpen('source', `${T}biology`)).toBe(true);
});

test('an empty selection writes no action', async () => {
  const { workspace } = await imported();
  expect(applyBulk(workspace, 'mapper', cures({ kind: 'time' })).action).toBeUndefined();
  expect(workspace.journal.lastAction()).toBe(1);
});
