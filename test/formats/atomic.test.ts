import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../src/lib/formats/index.js';
import { file, folder } from './files.js';

test('a file is replaced whole', async () => {
  const path = file('out.ttl', 'old');
  await writeAtomically(path, ['新', Buffer.from('的')]);
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['新的', ['out.ttl']]);
});

test('a full disk leaves the old file and nothing else', async () => {
  const path = file('out.ttl', 'old');
  function* failing() {
    yield 'half';
    throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall: 'write' });
  }
  await expect(writeAtomically(path, failing())).rejects.toMatchObject({
    fault: 'storage',
    message: expect.stringContaining('the disk is full')
  });
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', ['out.ttl']]);
});

test('a missing folder, or a folder in place of the file, is explained', async () => {
  await expect(writeAtomically(join(folder(), 'no', 'out.ttl'), ['x'])).rejects.toThrow(
    'its folder does not exist'
  );
  await expect(writeAtomically(folder(), ['x'])).rejects.toThrow('it is a folder');
});
