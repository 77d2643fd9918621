import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { UnpackedAlignment } from '../../src/lib/proposing/packed-alignment.js';
import { dropIndexes, indexesPath } from '../../src/lib/server/threads/kept-indexes.js';
import { WorkspaceMatcher } from '../../src/lib/server/threads/workspace-matcher.js';
import { Workspace } from '../../src/lib/server/workspace/workspace.js';
import { C, CLASSES, T } from '../support/schemes.js';
import { ends, handle, imported, relate } from './fixture.js';

/** As a server that has just started has it. */
async function started(w, path = w.path) {
  const loaded = new WorkspaceMatcher(w.now(), path, 0);
  await loaded.saving;
  return { ...loaded, wasKept: loaded.alignment instanceof UnpackedAlignment };
}

const everything = ({ matcher, alignment }) =>
  ['source', 'target'].flatMap((side) =>
    [...alignment[side].concepts.keys()].map((iri) =>
      matcher.propose(iri, { side, includeMapped: true })
    )
  );

test('a second start reads what the first one built, and proposes the same', async () => {
  const w = await imported();
  const [first, second] = [await started(w), await started(w)];
  expect([first.wasKept, second.wasKept]).toEqual([false, true]);
  expect(everything(second)).toEqual(everything(first));
  expect(second.matcher.outliers()).toEqual(first.matcher.outliers());
});

test('a decision made after the indexes were kept counts', async () => {
  const w = await imported();
  await started(w);
  w.act({ type: 'reject', ...ends('biology', 'X17') });
  const later = await started(w);
  expect(later.wasKept).toBe(true);
  expect(later.matcher.propose(`${T}biology`).map(({ target }) => target)).not.toContain(`${C}X17`);
});

test('they are built again after a new edition', async () => {
  const w = await imported();
  await started(w);
  await w.upgrade('target', CLASSES.replace('环境生物学', '环境生物科学'));
  const later = await started(w);
  expect(later.wasKept).toBe(false);
  expect(later.matcher.propose(`${T}biology`)[0].evidence[0].en).toContain('环境生物科学');
});

test('those of another workspace under the same name are not used', async () => {
  const [w, other] = [await imported(), await imported()];
  await started(w);
  expect((await started(other, w.path)).wasKept).toBe(false);
});

test('nor are those that know of a decision which a restored backup lacks', async () => {
  const w = await imported();
  w.workspace.sql.database.pragma('wal_checkpoint(TRUNCATE)');
  const backup = w.folder.file('backup.sqlite');
  copyFileSync(w.path, backup);
  relate(w, 'biology', 'X17', 'closeMatch');
  await started(w);
  const restored = new Workspace(backup);
  onTestFinished(() => restored.close());
  const later = await started(handle(restored, w.folder), w.path);
  expect([later.wasKept, later.alignment.isOpen('source', `${T}biology`)]).toEqual([false, true]);
});

test('a damaged file is replaced', async () => {
  const w = await imported();
  await started(w);
  const bytes = readFileSync(indexesPath(w.path));
  bytes[bytes.length >> 1] ^= 1;
  writeFileSync(indexesPath(w.path), bytes);
  expect([(await started(w)).wasKept, (await started(w)).wasKept]).toEqual([false, true]);
});

test('a file that was left half written goes with the next one', async () => {
  const w = await imported();
  const [folder, name] = [dirname(indexesPath(w.path)), basename(indexesPath(w.path))];
  mkdirSync(folder);
  for (const file of [`.${name}.61907cd9.part`, 'other.indexes'])
    writeFileSync(join(folder, file), '');
  await started(w);
  expect(readdirSync(folder).sort()).toEqual([name, 'other.indexes'].sort());
  dropIndexes(w.path);
  expect(readdirSync(folder)).toEqual(['other.indexes']);
});

test('a cache folder that cannot be used does not fail a rename or a deletion', async () => {
  const w = await imported();
  writeFileSync(dirname(indexesPath(w.path)), '');
  expect(() => dropIndexes(w.path)).not.toThrow();
});

test('a small workspace leaves no file', async () => {
  const w = await imported();
  await new WorkspaceMatcher(w.now(), w.path).saving;
  expect(existsSync(indexesPath(w.path))).toBe(false);
});
