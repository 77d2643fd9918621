import { expect, test } from 'vitest';
import { C, T, turtle } from '../support/schemes.js';
import { contents, ends, imported } from './fixture.js';

const NEW = 'https://example.org/classes-2#';
const EDITION = turtle(`@prefix n: <${NEW}> .
n:R a skos:Concept ; skos:notation "R" ; skos:prefLabel "医药、卫生"@zh .
n:R-09 a skos:Concept ; skos:notation "R-09" ; skos:prefLabel "医学史"@zh ; skos:broader n:R .
n:U469 a skos:Concept ; skos:notation "U469" ; skos:prefLabel "各种汽车"@zh .
n:U469.1 a skos:Concept ; skos:notation "U469.1" ; skos:prefLabel "载客汽车与专用汽车"@zh ; skos:broader n:U469 .
`);

async function upgraded(dryRun = false) {
  const fixture = await imported();
  fixture.act({ type: 'relate', ...ends('zhang', 'R-09'), relation: 'broadMatch' });
  fixture.act({ type: 'assign', iri: `${C}R`, assignee: 'mapper' });
  const before = contents(fixture.workspace);
  return { ...fixture, before, result: await fixture.upgrade('target', EDITION, { dryRun }) };
}

test('a preview accounts for every pair and changes nothing', async () => {
  const { workspace, now, before, result } = await upgraded(true);
  expect(result.counts).toMatchObject({ kept: 3, renamed: 1, removed: 2 });
  expect(result.pairs.carried + result.pairs.queued).toBe(now().alignment.size);
  expect(contents(workspace)).toEqual(before);
});

test('decisions and assignments follow a class to its new IRI, and a new caption needs review', async () => {
  const { now } = await upgraded();
  expect(now().alignment.get(`${T}zhang`, `${NEW}R-09`).forward).toEqual(['broadMatch']);
  expect(now().record('assignment', now().idOf('target', `${NEW}R`))).toBe('mapper');
  expect(now().alignment.get(`${T}coach`, `${NEW}U469.1`).outdated[0]).toMatchObject({
    change: 'renamed',
    old: { iri: `${C}U469.1`, name: 'U469.1 客车' }
  });
});

test('confirming a successor writes previousMatch', async () => {
  const { act, side } = await upgraded();
  const exported = () => side('target');
  expect(await exported()).not.toContain('previousMatch');
  act({ type: 'relate', source: `${T}coach`, target: `${NEW}U469.1`, relation: 'broadMatch' });
  expect(await exported()).toContain(
    `<${NEW}U469.1> <http://nkos.lib.szu.edu.cn/2011/12/ckos#previousMatch> <${C}U469.1>`
  );
});

test('undoing an upgrade brings back the edition and every pair, for other readers too', async () => {
  const { undo, open, before } = await upgraded();
  const other = open();
  undo();

  expect(contents(other)).toEqual(before);
});

test('two upgrades of one side are undone in order', async () => {
  const { undo, upgrade, result } = await upgraded();
  await upgrade('target', EDITION);
  expect(() => undo(result.action.id)).toThrow(/later upgrade first/);
});
