import { expect, test } from 'vitest';
import { createWorkspace } from '../../src/lib/server/workspace/create.js';
import { Workspace } from '../../src/lib/server/workspace/workspace.js';
import { C, CLASSES, T, turtle } from '../support/schemes.js';
import { handle, imported } from './fixture.js';

const TERMS = turtle('t:a skos:prefLabel "甲词" . t:b skos:prefLabel "乙词" .');
const combined = (term) => `source,relation,target\n${term},closeMatch,R-09+U469.1`;
const compounds = ({ now }) =>
  [...now().alignment.pairs()].map(
    ({ target }) => now().alignment.target.concepts.get(target)?.parts
  );

async function created({ folder }, inputs) {
  await createWorkspace(
    folder.file('new.sqlite'),
    {
      target: {
        path: folder.file(
          'c.ttl',
          turtle('c:R-09 skos:notation "R-09" . c:U469.1 skos:notation "U469.1" .')
        )
      },
      ...inputs
    },
    'importer'
  );
  return new Workspace(folder.file('new.sqlite'));
}

test('a combined target is a compound, which stays while any file maps it', async () => {
  const w = await imported(
    TERMS,
    turtle('c:R-09 skos:notation "R-09" . c:U469.1 skos:notation "U469.1" .')
  );
  const first = await w.add(combined('甲词'), 'a.csv');
  const second = await w.add(combined('乙词'), 'b.csv');
  w.undo(first.action.id);
  expect(compounds(w)).toEqual([[`${C}R-09`, `${C}U469.1`]]);
  expect(await w.side('target')).toContain('coordinationOf');
  w.undo(second.action.id);
  expect(compounds(w)).toEqual([]);
});

test('a combined target is a compound from the import on', async () => {
  const { folder } = await imported();
  const workspace = await created(
    { folder },
    {
      source: { path: folder.file('t.ttl', TERMS) },
      mappings: [{ path: folder.file('a.csv', combined('甲词')) }]
    }
  );
  expect(compounds(handle(workspace, folder))).toEqual([[`${C}R-09`, `${C}U469.1`]]);
  workspace.close();
});

test('what bare class numbers were chosen to mean holds for the next edition too', async () => {
  const { folder } = await imported();
  const source = {
    path: folder.file('t.csv', '主题词,分类号\n甲词,R-09'),
    bareRelation: 'broadMatch'
  };
  const w = handle(await created({ folder }, { source }), folder);
  await w.upgrade('source', '主题词,分类号\n甲词,R-09\n乙词,U469.1', { name: 't.csv' });
  expect([...w.now().alignment.pairs()].map(({ forward }) => forward)).toEqual([
    ['broadMatch'],
    ['broadMatch']
  ]);
  w.workspace.close();
});

test('a file that joins nothing changes nothing', async () => {
  const w = await imported(TERMS, CLASSES);
  const before = await w.mappingSet();
  await expect(w.add(`subject,object\n${T}a,http://example.com/w/1`, 'a.csv')).rejects.toThrow(
    'none of its mappings joins'
  );
  expect(await w.mappingSet()).toBe(before);
});
