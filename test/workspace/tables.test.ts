import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DuizhaoError } from '../../src/lib/core/errors.js';
import { RELATIONS } from '../../src/lib/core/relations.js';
import { findingId } from '../../src/lib/reconcile/index.js';
import { learn } from '../../src/lib/server/workspace/learning.js';
import { C, T, turtle } from '../support/schemes.js';
import { contents, grouping, imported, rebuilt } from './fixture.js';

const source = fc.constantFrom(...['zhang', 'coach', 'sleeper', 'library'].map((name) => T + name));
const target = fc.constantFrom(...['R', 'R-09', 'U469', 'U469.1'].map((name) => C + name));
const relation = fc.constantFrom(...RELATIONS);
const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const step = fc.oneof(
  { weight: 6, arbitrary: of('relate', { source, target, relation }) },
  { weight: 3, arbitrary: of('undo', { back: fc.nat(8) }) },
  of('reject', { source, target }),
  of('remove', { source, target }),
  of('note', { source, target, note: fc.constant('A note') }),
  of('main', { source, target, main: fc.boolean() }),
  of('move', { source, target, side: fc.constant('target'), to: target, relation }),
  of('noMatch', { side: fc.constant('source'), iri: source }),
  of('combine', {
    side: fc.constant('source'),
    parts: fc.constant([`${T}coach`, `${T}design`]),
    other: target,
    relation
  }),
  of('add', {
    source,
    target,
    relation: fc.constantFrom('closeMatch', 'narrowMatch', 'exactMatch')
  }),
  of('learn', {}),
  of('waive', { place: fc.nat(5) }),
  of('bulk', { code: fc.constantFrom('conflict', 'unrefined', 'cycle', 'redundant', 'dangling') })
);

test('after any actions the tables are as if built anew, and undoing all restores the import', async () => {
  const run = async (steps) => {
    const { workspace, act, bulk, undo, add, now, findings, close } = await imported();
    const atImport = contents(workspace);
    const take = (one) => {
      if (one.type === 'undo') return undo(now().history.lastAction() - one.back);
      if (one.type === 'learn') return learn(workspace);
      if (one.type === 'bulk') return bulk('findings', { code: one.code });
      if (one.type === 'add')
        return add(turtle(`<${one.source}> skos:${one.relation} <${one.target}> .`));
      if (one.type !== 'waive') return act(one);
      return act({
        type: 'waive',
        finding: findings().map(findingId)[one.place] ?? '',
        reason: 'Known'
      });
    };
    for (const one of steps) {
      try {
        await take(one);
      } catch (error) {
        if (!(error instanceof DuizhaoError)) throw error;
      }
    }
    expect(contents(workspace)).toEqual(rebuilt(workspace));
    expect(grouping(workspace)).toEqual(rebuilt(workspace, grouping));
    while (now().history.lastUndoable()) undo();
    expect(contents(workspace)).toEqual(atImport);
    close();
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), run), {
    seed: 1905,
    numRuns: 60
  });
});
