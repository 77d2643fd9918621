import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DuizhaoError } from '../../src/lib/core/errors.js';
import { RELATIONS } from '../../src/lib/core/relations.js';
import { findingId } from '../../src/lib/reconcile/index.js';
import { Lookups } from '../../src/lib/server/desk/lookups.js';
import { applyBulk } from '../../src/lib/server/workspace/bulk.js';
import { undo } from '../../src/lib/server/workspace/undo.js';
import { C, T } from '../support/schemes.js';
import { contents, imported } from './fixture.js';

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
  of('waive', { place: fc.nat(5) }),
  of('bulk', { code: fc.constantFrom('conflict', 'unrefined', 'cycle', 'redundant', 'dangling') })
);

const LISTS = [
  ['findings', {}],
  ['findings', { waived: 'yes' }],
  ['findings', { relation: 'broadMatch' }],
  ['mappings', {}],
  ['mappings', { state: 'reciprocal' }],
  ['proposals', {}]
];
const queuesOf = ({ queues }) =>
  LISTS.map(([name, filter]) => queues.list(name, filter).page(0, 999).ids.sort());

test('after any decisions and undos the live findings equal a full check, and undoing all restores the import', async () => {
  const run = async (steps) => {
    const { workspace, act, open } = await imported();
    const atImport = contents(workspace);
    const lookups = new Lookups(workspace);
    workspace.onChange = (delta) => lookups.update(delta);
    queuesOf(lookups);
    const take = (one) => {
      if (one.type === 'undo')
        return undo(workspace, 'mapper', { id: workspace.journal.lastAction() - one.back });
      if (one.type === 'bulk') {
        return applyBulk(workspace, 'mapper', {
          list: 'findings',
          filter: { code: one.code },
          operation: { type: 'suggested' }
        });
      }
      if (one.type !== 'waive') return act(one);
      const finding = [...workspace.findings.all()].map(findingId)[one.place] ?? '';
      return act({ type: 'waive', finding, reason: 'Known' });
    };
    for (const one of steps) {
      try {
        take(one);
      } catch (error) {
        if (!(error instanceof DuizhaoError)) throw error;
      }
    }
    const fresh = open();
    const found = ({ findings }) => [findings.counts(), [...findings.all()].map(findingId).sort()];
    expect(contents(workspace)).toEqual(contents(fresh));
    expect(found(workspace)).toEqual(found(fresh));
    expect(queuesOf(lookups)).toEqual(queuesOf(new Lookups(fresh)));
    while (workspace.journal.lastUndoable()) undo(workspace, 'mapper');
    expect(contents(workspace)).toEqual(atImport);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), run), {
    seed: 1905,
    numRuns: 60
  });
});
