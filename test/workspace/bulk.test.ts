import { expect, test } from 'vitest';
import { planBulk } from '../../src/lib/decisions/bulk.js';
import { selections } from '../../src/lib/server/tables/selection.js';
import { applyBulk } from '../../src/lib/server/workspace/commands.js';
import { saveProposals } from '../../src/lib/server/workspace/proposals.js';
import { C, T } from '../support/schemes.js';
import { contents, ends, imported } from './fixture.js';

const cures = (filter) => ({ list: 'findings', filter, operation: { type: 'suggested' } });
const plan = (state, request) => planBulk(state, selections(state), 'mapper', request);

test('a bulk action is one automatic entry, and one undo takes it back', async () => {
  const { workspace, pair, bulk, now, undo, mappingSet } = await imported();
  const before = contents(workspace);
  expect(bulk('findings', { within: `${C}U469` }).action).toMatchObject({
    id: 2,
    automatic: true,
    pairs: 2
  });
  expect(now().findings.counts()).toMatchObject({ 'one-way': 0, uneven: 0, conflict: 1 });
  expect(pair('coach', 'U469.1').origin.automatic).toBe(true);
  expect(await mappingSet()).toMatch(/coach.*LogicalReasoning/);
  undo();
  expect(contents(workspace)).toEqual(before);
});

test('filters narrow a bulk action by concept type, relation and confidence', async () => {
  const { now } = await imported();
  const terms = (filter) =>
    plan(now(), cures(filter)).steps.map(({ decision }) => decision.source.slice(T.length));
  expect(terms({ kind: 'person' })).toEqual(['zhang']);
  expect(terms({ relation: 'broadMatch' })).toEqual(['sleeper']);
  expect(terms({ min: 1 }).sort()).toEqual(['coach', 'sleeper']);
});

test('a bulk action is refused when its pairs changed after the preview', async () => {
  const { workspace, act, now } = await imported();
  const request = cures({ within: `${C}U469` });
  const { token } = plan(now(), request);
  act({ type: 'note', ...ends('coach', 'U469.1'), note: 'Wait' }, 'colleague');
  expect(() => applyBulk(workspace, 'mapper', { ...request, token })).toThrow(
    /changed after the preview/
  );
  expect(now().history.lastAction()).toBe(2);
});

test('the reason for waiving in bulk may be given after the preview', async () => {
  const { workspace, now, findings } = await imported();
  const waive = (reason) => ({
    list: 'findings',
    filter: {},
    operation: { type: 'waive', reason }
  });
  applyBulk(workspace, 'mapper', { ...waive('As printed'), token: plan(now(), waive('…')).token });
  expect([findings().length, findings({ waived: 'yes' }).length]).toEqual([0, 4]);
});

test('accepting in bulk takes the best proposal that nobody rejected, if it is sure enough', async () => {
  const { workspace, act, pair, now, bulk } = await imported();
  const { idOf } = now();
  const to = (number, relation, confidence) => ({
    target: idOf('target', C + number),
    relation,
    confidence
  });
  saveProposals(workspace, [
    [idOf('source', `${T}library`), [to('G250', 'closeMatch', 0.97)]],
    [idOf('source', `${T}biology`), [to('R', 'nonCloseMatch', 0.95), to('X17', 'closeMatch', 0.4)]]
  ]);
  act({ type: 'reject', ...ends('biology', 'R') });
  bulk('proposals', { min: 0.9 });
  expect(pair('library', 'G250')).toMatchObject({
    backward: ['closeMatch'],
    origin: { confidence: 0.97 }
  });
  expect(now().alignment.isOpen('source', `${T}biology`)).toBe(true);
});

test('an empty selection writes no action', async () => {
  const { bulk, now } = await imported();
  expect(bulk('findings', { kind: 'time' }).action).toBeUndefined();
  expect(now().history.lastAction()).toBe(1);
});
