import { expect, test } from 'vitest';
import { pairKey } from '../../src/lib/core/pair.js';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import { findingId } from '../../src/lib/reconcile/index.js';
import { pairHistory } from '../../src/lib/server/desk/history.js';
import { decide } from '../../src/lib/server/workspace/decide.js';
import { exportMappings, exportSide } from '../../src/lib/server/workspace/exports.js';
import { addMappings } from '../../src/lib/server/workspace/intake.js';
import { undo } from '../../src/lib/server/workspace/undo.js';
import { C, T, turtle } from '../support/schemes.js';
import { contents, ends, imported, textOf } from './fixture.js';

const zhang = ends('zhang', 'R-09');

test('refining one direction writes the inverse, and another reader sees both', async () => {
  const { act, open } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  expect(open().alignment.get(zhang.source, zhang.target)).toMatchObject({
    forward: ['broadMatch'],
    backward: ['narrowMatch'],
    origin: { author: 'mapper', justification: 'ManualMappingCuration' }
  });
});

test('the imported statements stay in the history of a refined pair', async () => {
  const { act, workspace } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const history = pairHistory(workspace, zhang.source, zhang.target);
  expect(history.map(({ after }) => after.backward)).toEqual([['narrowMatch'], ['nonCloseMatch']]);
  expect(() => workspace.database.exec('DELETE FROM change')).toThrow(/append-only/);
});

test('the second of two people is shown the first change, and overwrites nothing', async () => {
  const { workspace, open, pair } = await imported();
  const other = open();
  const revision = workspace.state.revision('pair', pairKey(zhang.source, zhang.target));
  const relate = (relation) => ({ decision: { type: 'relate', ...zhang, relation, revision } });
  decide(other, 'first', relate('broadMatch'));
  expect(() => decide(workspace, 'second', relate('relatedMatch'))).toThrow(
    /first changed this pair first.*now broadMatch/
  );
  expect(pair('zhang', 'R-09').forward).toEqual(['broadMatch']);
});

test('a decision that would close a cycle warns and writes nothing until it is confirmed', async () => {
  const { workspace, pair } = await imported();
  const decision = { type: 'relate', ...ends('sleeper', 'U469'), relation: 'narrowMatch' };
  expect(decide(workspace, 'mapper', { decision }).warnings.length).toBeGreaterThan(0);
  expect(pair('sleeper', 'U469')).toBeUndefined();
  decide(workspace, 'mapper', { decision, confirmed: true });
  expect(workspace.findings.counts().cycle).toBeGreaterThan(0);
});

test('a concept that the vocabulary lacks cannot be mapped', async () => {
  const { act, workspace } = await imported();
  expect(() => act({ type: 'relate', ...ends('library', 'Z9'), relation: 'closeMatch' })).toThrow(
    /not in the target/
  );
  expect(workspace.journal.lastAction()).toBe(1);
});

test('"no match" settles a term until somebody maps it', async () => {
  const { act, workspace } = await imported();
  act({ type: 'noMatch', side: 'source', iri: `${T}library` });
  expect(workspace.alignment.isOpen('source', `${T}library`)).toBe(false);
  expect(await textOf(await exportMappings(workspace, 'sssom'))).toContain('sssom:NoTermFound');
  act({ type: 'relate', ...ends('library', 'G250'), relation: 'closeMatch' });
  expect(workspace.alignment.get(`${T}library`, NO_MATCH)).toBeUndefined();
  expect(() => act({ type: 'noMatch', side: 'source', iri: `${T}library` })).toThrow(
    /has mappings/
  );
});

test('a rejection leaves the term open, and is exported only on request', async () => {
  const { act, workspace } = await imported();
  act({ type: 'reject', ...ends('library', 'X17') });
  expect(workspace.alignment.isOpen('source', `${T}library`)).toBe(true);
  expect(await textOf(await exportMappings(workspace, 'sssom'))).not.toContain('library');
  expect(await textOf(await exportMappings(workspace, 'sssom', { rejected: true }))).toMatch(
    /library.*\tNot\t/
  );
});

test('a term has one main class', async () => {
  const { act, pair } = await imported();
  act({ type: 'relate', ...ends('coach', 'U469'), relation: 'broadMatch' });
  act({ type: 'main', ...ends('coach', 'U469'), main: true });
  act({ type: 'main', ...ends('coach', 'U469.1'), main: true });
  expect([pair('coach', 'U469').main, pair('coach', 'U469.1').main]).toEqual([undefined, true]);
});

test('a combined mapping makes a compound concept that leaves with its vocabulary', async () => {
  const { act, workspace } = await imported();
  act({
    type: 'combine',
    side: 'source',
    parts: [`${T}coach`, `${T}design`],
    other: `${C}U469.1`,
    relation: 'broadMatch'
  });
  const lines = (await textOf(await exportSide(workspace, 'source', 'ntriples'))).split('\n');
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
  const { act, workspace } = await imported();
  const finding = findingId([...workspace.findings.ofCode('conflict')][0]);
  const waived = () => workspace.state.records.waiver.has(finding);
  act({ type: 'waive', finding, reason: 'As printed' });
  act({ type: 'note', ...zhang, note: 'See the preface' });
  expect(waived()).toBe(true);
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  expect(waived()).toBe(false);
  undo(workspace, 'mapper');
  expect(waived()).toBe(true);
});

test('only another person approves, and an edit withdraws the approval', async () => {
  const { act, pair, workspace } = await imported();
  const approved = async () =>
    textOf(await exportMappings(workspace, 'sssom', { filter: { review: 'approved' } }));
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  expect(() => act({ type: 'review', ...zhang, verdict: 'approved' })).toThrow(/Somebody else/);
  act({ type: 'review', ...zhang, verdict: 'approved' }, 'checker');
  const rows = (await approved()).split('\n').filter((line) => line.includes('semapv:'));
  expect(rows).toHaveLength(2);
  for (const row of rows)
    expect(row.split('\t')).toEqual(expect.arrayContaining(['mapper', 'checker']));
  act({ type: 'note', ...zhang, note: 'On second thoughts' });
  expect(pair('zhang', 'R-09').review).toBeUndefined();
  expect(await approved()).not.toContain('zhang');
});

test('undoing an earlier action keeps the pairs that later ones touched, and says so', async () => {
  const { act, workspace, pair } = await imported();
  const before = contents(workspace);
  const first = act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  act({ type: 'relate', ...zhang, relation: 'relatedMatch' });
  const { kept, message } = undo(workspace, 'mapper', { id: first.id });
  expect(kept).toEqual([zhang]);
  expect(message.en).toMatch(/kept, because later decisions touched them: 1/);
  expect(pair('zhang', 'R-09').forward).toEqual(['relatedMatch']);
  undo(workspace, 'mapper');
  expect(contents(workspace)).toEqual(before);
  expect(() => undo(workspace, 'mapper')).toThrow(/nothing to undo/);
});

test('undoing an undo brings the decision back, once', async () => {
  const { act, workspace } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const decided = contents(workspace);
  const { id } = undo(workspace, 'mapper').action;
  expect(undo(workspace, 'mapper', { id }).action.kind).toBe('decision');
  expect(contents(workspace)).toEqual(decided);
  expect(() => undo(workspace, 'mapper', { id })).toThrow(/undone already/);
});

test('a redo keeps what was decided after the undo', async () => {
  const { act, workspace, pair } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const { id } = undo(workspace, 'mapper').action;
  act({ type: 'relate', ...zhang, relation: 'relatedMatch' });
  expect(undo(workspace, 'mapper', { id }).kept).toEqual([zhang]);
  expect(pair('zhang', 'R-09').forward).toEqual(['relatedMatch']);
});

test('an added file never overrides a decision', async () => {
  const { act, workspace, pair, folder } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const path = folder.file(
    'more.ttl',
    turtle('t:zhang skos:closeMatch c:R-09 . t:library skos:closeMatch c:G250 .')
  );
  expect(await addMappings(workspace, 'mapper', [{ path }])).toMatchObject({
    added: 1,
    overruled: 1
  });
  expect([pair('zhang', 'R-09').forward, pair('library', 'G250').forward]).toEqual([
    ['broadMatch'],
    ['closeMatch']
  ]);
});

test('a side leaves with every triple it came with and its own direction only', async () => {
  const { act, workspace } = await imported();
  act({ type: 'relate', ...zhang, relation: 'broadMatch' });
  const text = await textOf(await exportSide(workspace, 'source', 'ntriples'));
  expect(text).toContain('<https://example.org/unknown> "kept as it is"');
  expect(text).toContain('exactMatch> <https://example.org/third/medicine>');
  const ofZhang = text
    .split('\n')
    .filter((line) => line.includes('zhang') && line.includes('R-09'));
  expect(ofZhang).toEqual([
    `<${T}zhang> <http://www.w3.org/2004/02/skos/core#broadMatch> <${C}R-09> .`
  ]);
});
