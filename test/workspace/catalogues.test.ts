import { expect, test } from 'vitest';
import { storedCatalogues } from '../../src/lib/server/store/catalogues.js';
import {
  addCatalogue,
  catalogueOf,
  removeCatalogue
} from '../../src/lib/server/workspace/catalogues.js';
import { C, CLASSES, T } from '../support/schemes.js';
import { imported } from './fixture.js';

const add = (w, name, ...rows) =>
  addCatalogue(w.workspace, 'admin', {
    path: w.folder.file(name, ['主题词,分类号', ...rows].join('\n'))
  });
const design = (w) => w.workspace.read(catalogueOf)?.get(`${T}design`);

test('catalogues add up, and a file that comes again does not count twice', async () => {
  const w = await imported();
  await add(w, 'a.csv', '设计,X17');
  await add(w, 'b.csv', '设计,X17', '设计,R');
  expect(design(w)).toEqual({
    records: 3,
    together: new Map([
      [`${C}X17`, 2],
      [`${C}R`, 1]
    ])
  });
  expect((await add(w, 'copy.csv', '设计,R', '设计,X17')).message.en).toContain(
    'replace those of b.csv'
  );
  await add(w, 'a.csv', '设计,R');
  expect(design(w).together.get(`${C}R`)).toBe(2);
  for (const { id } of storedCatalogues(w.workspace.sql)) removeCatalogue(w.workspace, id);
  expect(design(w)).toBeUndefined();
});

test('a file that is refused leaves the counts as they were', async () => {
  const w = await imported();
  await add(w, 'a.csv', '设计,X17');
  await expect(add(w, 'a.csv', '飞艇,X17')).rejects.toThrow('no record has both');
  expect(design(w).records).toBe(1);
});

test('the counts follow a class to its new IRI', async () => {
  const w = await imported();
  await add(w, 'a.csv', '设计,X17');
  await w.upgrade('target', CLASSES.replaceAll(C, 'https://example.org/next#'));
  expect([...design(w).together.keys()]).toEqual(['https://example.org/next#X17']);
});
