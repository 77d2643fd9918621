import { expect, test } from 'vitest';
import { C, T, turtle } from '../support/schemes.js';
import { ends, imported } from './fixture.js';

const library = ends('library', 'G250');
const relate = { type: 'relate', ...library, relation: 'closeMatch' };

test('no undo or redo leaves a term with two main classes', async () => {
  const { act, undo, now } = await imported();
  const main = (number) => act({ type: 'main', ...ends('coach', number), main: true });
  const mains = () =>
    now()
      .alignment.pairsOf('source', `${T}coach`)
      .flatMap((pair) => (pair.main ? pair.target : []));
  act({ type: 'relate', ...ends('coach', 'U469'), relation: 'broadMatch' });
  main('U469.1');
  const second = main('U469');
  act({ type: 'note', ...ends('coach', 'U469'), note: 'Later' });
  const { action } = undo(second.id);
  expect(mains()).toEqual([`${C}U469.1`]);
  undo(action.id);
  expect(mains()).toEqual([`${C}U469`]);
});

test('a note neither blocks the undo of its relation nor takes the relation with it', async () => {
  const { act, undo, pair, view } = await imported();
  const related = act(relate);
  const noted = act({ type: 'note', ...library, note: 'Ask' });
  const { action } = undo(related.id);
  expect([pair('library', 'G250'), view().cards.pair(library.source, library.target).note]).toEqual(
    [undefined, 'Ask']
  );
  undo(action.id);
  undo(noted.id);
  expect(pair('library', 'G250')).toMatchObject({ forward: ['closeMatch'] });
  expect(pair('library', 'G250').note).toBeUndefined();
});

test.each([
  ['decision', ({ act }) => act(relate)],
  ['file', async ({ add }) => (await add(turtle('t:library skos:closeMatch c:G250 .'))).action]
])('a %s is not undone from under an approval, and is once that is undone', async (_, map) => {
  const fixture = await imported();
  const { act, undo, pair } = fixture;
  const { id } = await map(fixture);
  const approval = act({ type: 'review', ...library, verdict: 'approved' }, 'checker');
  expect(() => undo(id)).toThrow(/action 3 by checker rests on it/);
  const undone = undo(approval.id).action;
  undo(id);
  expect(pair('library', 'G250')).toBeUndefined();
  expect(() => undo(undone.id)).toThrow(/changed since/);
});

test('undoing a bulk action keeps the pairs that were approved since', async () => {
  const { act, bulk, undo, pair } = await imported();
  const { action } = bulk('findings', { min: 1 });
  act({ type: 'review', ...ends('coach', 'U469.1'), verdict: 'approved' }, 'checker');
  expect(undo(action.id).kept).toEqual([ends('coach', 'U469.1')]);
  expect([pair('coach', 'U469.1').backward, pair('sleeper', 'U469.1').backward]).toEqual([
    ['closeMatch'],
    ['nonCloseMatch']
  ]);
});

test('a redo brings back a pair that the undo had kept, or lists it', async () => {
  const { act, bulk, undo, pair } = await imported();
  const coach = ends('coach', 'U469.1');
  const { action } = bulk('findings', { min: 1 });
  const approval = act({ type: 'review', ...coach, verdict: 'approved' }, 'checker');
  const undone = undo(action.id).action;
  undo(approval.id);
  expect(pair('coach', 'U469.1').backward).toEqual([]);
  const redone = undo(undone.id);
  expect([pair('coach', 'U469.1').backward, redone.kept]).toEqual([['closeMatch'], []]);

  act({ type: 'relate', ...coach, relation: 'exactMatch' });
  expect(undo(undo(redone.action.id).action.id).kept).toEqual([coach]);
});

test('a move that was offered before a colleague decided on its destination is refused', async () => {
  const { act, view, findings, pair, undo } = await imported();
  const { decision } = view().cards.finding(findings({ code: 'dangling' })[0]).cure;
  const destination = { source: decision.source, target: decision.to };
  act({ type: 'reject', ...destination }, 'colleague');
  expect(() => act(decision)).toThrow(/colleague changed the pair that this would move to/);
  expect(() => act({ ...decision, toRevision: undefined })).toThrow(/colleague rejected/);
  expect(pair('lost', 'U469.1').rejected).toBe(true);
  undo();
  act({ ...decision, toRevision: undefined });
  expect(pair('lost', 'U469.1').forward).toEqual(['broadMatch']);
});

test('a cure in bulk does not bring back what a person removed', async () => {
  const { act, bulk, pair } = await imported();
  act({ type: 'relate', ...ends('lost', 'U469.1'), relation: 'broadMatch' });
  act({ type: 'remove', ...ends('lost', 'U469.1') });
  expect(bulk('findings', { code: 'dangling' }).plan.passedOver).toBe(1);
  expect(pair('lost', 'U469.1')).toBeUndefined();
});

test('a mapping does not end a "no match" that its author has not seen', async () => {
  const { act, now } = await imported();
  const revision = now().revision(library);
  act({ type: 'noMatch', side: 'source', iri: library.source }, 'colleague');
  expect(() => act({ ...relate, revision })).toThrow(/colleague.*No match for/);
  expect(act({ ...relate, revision: now().revision(library) }).pairs).toBe(2);
});
