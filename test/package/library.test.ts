import { existsSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import * as library from '../../src/lib/index.js';
import { duizhao } from '../support/product.js';
import { C, scratchFolder, T } from '../support/schemes.js';

const { check, propose, read, write } = library;
const { terms, classes, file, remove } = scratchFolder();
afterAll(remove);

test('the library has these names and no others', () => {
  expect(Object.keys(library).sort()).toEqual([
    'DuizhaoError',
    'check',
    'propose',
    'read',
    'write'
  ]);
});

test('check finds what the command finds', async () => {
  const { summary, findings } = JSON.parse(
    duizhao('check', terms, classes, '--format', 'json').stdout
  );
  expect({ summary, findings }).toMatchObject(await check(await read(terms, classes)));
});

test('propose and write give the file that the command gives', async () => {
  const schemes = await read(terms, classes);
  await write(schemes, await propose(schemes, { top: 2 }), file('out.sssom.tsv'));
  const { stdout } = duizhao('propose', terms, classes, '--top', '2', '--evidence', '0');
  expect(readFileSync(file('out.sssom.tsv'), 'utf8')).toBe(stdout);
});

test('a mapping that was written is known when it is read again', async () => {
  const mapping = { subject: `${T}biology`, relation: 'exactMatch', object: `${C}X17` } as const;
  await write(await read(terms, classes), [mapping], file('known.ttl'));
  const schemes = await read(terms, classes, { mappings: [file('known.ttl')], language: 'zh' });
  expect(schemes.mappings).toContainEqual(expect.objectContaining(mapping));
  expect(schemes.target.names.get(mapping.object)).toBe('X17 环境生物学');
  const subjects = async (all: boolean) =>
    (await propose(schemes, { all })).map(({ subject }) => subject);
  expect(await subjects(false)).not.toContain(mapping.subject);
  expect(await subjects(true)).toContain(mapping.subject);
});

test('bad input throws one clear error and writes nothing', async () => {
  const schemes = await read(terms, classes);
  const odd = { subject: 'a:a', relation: 'is' as library.Relation, object: 'a:b' };
  await expect(read(file('absent.ttl'), classes)).rejects.toThrow(library.DuizhaoError);
  await expect(propose(schemes, { top: 0 })).rejects.toThrow('from 1 to 50');
  await expect(check({ ...schemes })).rejects.toThrow('read()');
  await expect(write(schemes, [], file('out.doc'))).rejects.toThrow('names no format');
  await expect(write(schemes, [odd], file('odd.ttl'))).rejects.toThrow('no mapping relation');
  expect(existsSync(file('odd.ttl'))).toBe(false);
});
