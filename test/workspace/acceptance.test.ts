import { expect, test } from 'vitest';
import { acceptance } from '../../src/lib/server/queries/acceptance.js';
import { viewOf } from '../../src/lib/server/queries/cards.js';
import { saveProposals } from '../../src/lib/server/workspace/proposals.js';
import { C, T } from '../support/schemes.js';
import { ends, imported } from './fixture.js';

/** Two open terms: "library" with the first proposal G250, and "biology" with R and then X17. */
async function proposed() {
  const fixture = await imported();
  const { workspace, act, now } = fixture;
  const propose = (term: string, ...best: [string, number][]) =>
    saveProposals(workspace, [
      [
        now().idOf('source', T + term),
        best.map(([number, confidence]) => ({
          target: now().idOf('target', C + number),
          relation: 'closeMatch',
          confidence
        }))
      ]
    ]);
  propose('library', ['G250', 0.9]);
  propose('biology', ['R', 0.5], ['X17', 0.4]);
  return {
    ...fixture,
    propose,
    accept: (term: string, number: string, relation = 'closeMatch') =>
      act({ type: 'relate', ...ends(term, number), relation }),
    record: () => workspace.read((state) => acceptance(viewOf(state, 'en')))
  };
}

test('a first proposal counts as accepted with any relation, and a second choice counts against it', async () => {
  const { accept, record } = await proposed();
  accept('library', 'G250', 'broadMatch');
  accept('biology', 'X17');
  expect(record()).toEqual({ terms: 2, accepted: 1, expected: 0.7, enough: false });
});

test('"no match" counts against the first proposal', async () => {
  const { act, record } = await proposed();
  act({ type: 'noMatch', side: 'source', iri: `${T}library` });
  expect(record()).toMatchObject({ terms: 1, accepted: 0 });
});

test('a rejection stays on the record when the next run puts another class first', async () => {
  const { act, accept, propose, record } = await proposed();
  act({ type: 'reject', ...ends('biology', 'R') });
  propose('biology', ['X17', 0.6]);
  accept('biology', 'X17');
  expect(record()).toMatchObject({ terms: 1, accepted: 0 });
});

test('a decision that was undone does not count', async () => {
  const { accept, undo, record } = await proposed();
  accept('biology', 'X17');
  undo();
  expect(record().terms).toBe(0);
  accept('biology', 'R');
  expect(record()).toMatchObject({ terms: 1, accepted: 1 });
});

test('accepting in bulk is no judgement of a proposal, nor is later work on such a term', async () => {
  const { accept, bulk, record } = await proposed();
  bulk('proposals', { min: 0.9 });
  accept('library', 'G250', 'broadMatch');
  accept('library', 'R');
  expect(record().terms).toBe(0);
});
