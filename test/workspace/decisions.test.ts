import { expect, test } from 'vitest';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import { findingId } from '../../src/lib/reconcile/index.js';
import { pairView } from '../../src/lib/server/queries/history.js';
import { decide } from '../../src/lib/server/workspace/commands.js';
import { C, T, turtle } from '../support/schemes.js';
import { contents, ends, imported } from './fixture.js';

const zhang = ends('zhang', 'R-09');

test('refining one direction writes the inverse, and another reader sees both', async () => {
  const { act, open } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  expect(open().read(({ alignment }) => alignment.get(zhang.source, zhang.target))).toMatchObject({
    forward: ['broadMatch'],
    backward: ['narrowMatch'],
    origin: { author: 'mapper', justification: 'ManualMappingCuration' }
  });
});

test('the imported statements stay in the history of a refined pair', async () => {
  const { workspace, act, view } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const history = pairView(view(), zhang.source, zhang.target).history;
  expect(history.map(({ after }) => after.backward)).toEqual([['narrowMatch'], ['nonCloseMatch']]);
  expect(() => workspace.sql.run('DELETE FROM record_change')).toThrow(/append-only/);
});

test('the second of two people is shown the first change, and overwrites nothing', async () => {
  const { workspace, pair, now, open } = await imported();
  const other = open();
  const revision = now().revision(zhang);
  const relate = (relation) => ({ decision: { type: 'relate', ...zhang, relation, revision } });
  decide(other, 'first', relate('broadMatch'));
  expect(() => decide(workspace, 'second', relate('relatedMatch'))).toThrow(
    /first changed this pair first.*now broadMatch/
  );
  expect(pair('zhang', 'R-09').forward).toEqual(['broadMatch']);
});

test('a decision that would close a cycle warns and writes nothing until it is confirmed', async () => {
  const { workspace, pair, now } = await imported();
  const decision = { type: 'relate', ...ends('sleeper', 'U469'), relation: 'narrowMatch' };
  expect(decide(workspace, 'mapper', { decision }).warnings.length).toBeGreaterThan(0);
  expect(pair('sleeper', 'U469')).toBeUndefined();
  decide(workspace, 'mapper', { decision, confirmed: true });
  expect(now().findings.counts().cycle).toBeGreaterThan(0);
});

test('a concept that the vocabulary lacks cannot be mapped', async () => {
  const { act, now } = await imported();
  expect(() => act({ type: 'relate', ...ends('library', 'Z9'), relation: 'closeMatch' })).toThrow(
    /not in the target/
  );
  expect(now().history.lastAction()).toBe(1);
});

test('"no match" settles a term until somebody maps it', async () => {
  const { act, now, mappingSet } = await imported();
  act({ type: 'noMatch', side: 'source', iri: `${T}library` });
  expect(now().alignment.isOpen('source', `${T}library`)).toBe(false);
  expect(await mappingSet()).toContain('sssom:NoTermFound');
  act({ type: 'relate', ...ends('library', 'G250'), relation: 'closeMatch' });
  expect(now().alignment.get(`${T}library`, NO_MATCH)).toBeUndefined();
  expect(() => act({ type: 'noMatch', side: 'source', iri: `${T}library` })).toThrow(
    /has mappings/
  );
});

test('a rejection leaves the term open, and is exported only on request', async () => {
  const { act, now, mappingSet } = await imported();
  act({ type: 'reject', ...ends('library', 'X17') });
  expect(now().alignment.isOpen('source', `${T}library`)).toBe(true);
  expect(await mappingSet()).not.toContain('library');
  expect(await mappingSet({ rejected: true })).toMatch(/library.*\tNot\t/);
});

test('a term has one main class', async () => {
  const { act, pair } = await imported();
  act({ type: 'relate', ...ends('coach', 'U469'), relation: 'broadMatch' });
  act({ type: 'main', ...ends('coach', 'U469'), main: true });
  act({ type: 'main', ...ends('coach', 'U469.1'), main: true });
  expect([pair('coach', 'U469').main, pair('coach', 'U469.1').main]).toEqual([undefined, true]);
});

test('a combined mapping makes a compound concept that leaves with its vocabulary', async () => {
  const { act, side } = await imported();
  act({
    type: 'combine',
    side: 'source',
    parts: [`${T}coach`, `${T}design`],
    other: `${C}U469.1`,
    relation: 'broadMatch'
  });
  const lines = (await side('source')).split('\n');
  const made = lines.filter((line) => line.startsWith(`<${T}compound-`)).join('\n');
  for (const part of [
    'CompoundConcept>',
    '"客车-设计"@zh',
    `coordinationOf> <${T}design>`,
    `broadMatch> <${C}U469.1>`
  ]) {
    expect(made).toContain(part);
  }
});

test('a waiver outlives a note, and ends when the relations change', async () => {
  const { act, findings, undo } = await imported();
  const finding = findingId(findings({ code: 'conflict' })[0]);
  const waived = () => findings({ waived: 'yes' }).map(findingId).includes(finding);
  act({ type: 'waive', finding, reason: 'As printed' });
  act({ type: 'note', ...zhang, note: 'See the preface' });
  expect(waived()).toBe(true);
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  expect(waived()).toBe(false);
  undo();
  expect(waived()).toBe(true);
});

test('only another person approves, and another relation ends the approval where a note does not', async () => {
  const { act, pair, mappingSet } = await imported();
  const approved = () => mappingSet({ filter: { review: 'approved' } });
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  expect(() => act({ type: 'review', ...zhang, verdict: 'approved' })).toThrow(/Somebody else/);
  act({ type: 'review', ...zhang, verdict: 'approved' }, 'checker');
  const rows = (await approved()).split('\n').filter((line) => line.includes('semapv:'));
  expect(rows).toHaveLength(2);
  for (const row of rows)
    expect(row.split('\t')).toEqual(expect.arrayContaining(['mapper', 'checker']));
  act({ type: 'note', ...zhang, note: 'On second thoughts' });
  expect(await approved()).toContain('On second thoughts');
  act({ type: 'relate', ...zhang, relation: 'relatedMatch' });
  expect(pair('zhang', 'R-09').review).toBeUndefined();
  expect(await approved()).not.toContain('zhang');
});

test('undoing an earlier action keeps the pairs that later ones touched, and says so', async () => {
  const { workspace, act, pair, undo } = await imported();
  const before = contents(workspace);
  const first = act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  act({ type: 'relate', ...zhang, relation: 'relatedMatch' });
  const { kept, message } = undo(first.id);
  expect(kept).toEqual([zhang]);
  expect(message.en).toMatch(/kept, because later decisions touched them: 1/);
  expect(pair('zhang', 'R-09').forward).toEqual(['relatedMatch']);
  undo();
  expect(contents(workspace)).toEqual(before);
  expect(() => undo()).toThrow(/nothing to undo/);
});

test('undoing an undo brings the decision back, once', async () => {
  const { workspace, act, undo } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const decided = contents(workspace);
  const { id } = undo().action;
  expect(undo(id).action.kind).toBe('decision');
  expect(contents(workspace)).toEqual(decided);
  expect(() => undo(id)).toThrow(/undone already/);
});

test('a redo is refused when the pair was decided after the undo', async () => {
  const { act, pair, undo } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const { id } = undo().action;
  act({ type: 'relate', ...zhang, relation: 'relatedMatch' });
  expect(() => undo(id)).toThrow(/changed since/);
  expect(pair('zhang', 'R-09').forward).toEqual(['relatedMatch']);
});

test('an added file never overrides a decision', async () => {
  const { act, pair, add } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const file = turtle('t:zhang skos:closeMatch c:R-09 . t:library skos:closeMatch c:G250 .');
  expect(await add(file)).toMatchObject({
    added: 1,
    overruled: 1
  });
  expect([pair('zhang', 'R-09').forward, pair('library', 'G250').forward]).toEqual([
    ['broadMatch'],
    ['closeMatch']
  ]);
});

test('a side leaves with every triple it came with and its own direction only', async () => {
  const { act, side } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const text = await side('source');
  expect(text).toContain('<https://example.org/unknown> "kept as it is"');
  expect(text).toContain('exactMatch> <https://example.org/third/medicine>');
  const ofZhang = text
    .split('\n')
    .filter((line) => line.includes('zhang') && line.includes('R-09'));
  expect(ofZhang).toEqual([
    `<${T}zhang> <http://www.w3.org/2004/02/skos/core#broadMatch> <${C}R-09> .`
  ]);
});
