import { expect, test } from 'vitest';
import { exportRecords } from '../../src/lib/server/workspace/marc-export.js';
import { describeSet } from '../../src/lib/server/workspace/mapping-set.js';
import { rebase } from '../../src/lib/server/workspace/rebase.js';
import { upgrade } from '../../src/lib/server/workspace/upgrade.js';
import {
  collection,
  fieldsIn,
  iso,
  CODED,
  joined,
  lacksYaz,
  term,
  TERM_RECORDS,
  xml,
  yaz
} from '../support/marc.js';
import { C, CLASSES } from '../support/schemes.js';
import { imported } from './fixture.js';

const CAME = joined(TERM_RECORDS, '\r\n');
const ends = (id, number) => ({ source: `http://example.org/vocab/cct#${id}`, target: C + number });
const relate = (w, id, number, relation = 'closeMatch') =>
  w.act({ type: 'relate', ...ends(id, number), relation });
const remove = (w, id, number, type = 'remove') => w.act({ type, ...ends(id, number) });
const fromMarc = (content = CAME) => imported(content, CLASSES, 'cct.iso');

function exported({ workspace }, options?, format = 'iso2709', encoding = 'gbk') {
  const { chunks, losses, account } = exportRecords(workspace, 'source', format, options);
  const bytes = Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk)));
  const told = [...account, ...losses].map(({ en }) => en).join('\n');
  return { bytes, told, of: (tag = '690') => fieldsIn(bytes, tag, encoding) };
}

test('with nothing decided, the file goes back byte for byte', async () => {
  const { bytes, told } = exported(await fromMarc());
  expect(bytes.equals(CAME)).toBe(true);
  expect(told).toContain('With other class numbers than they came with: 0');
  expect(told).toContain('gave no mapping stay as they came (1, such as 张仲景(150-219) K826.2)');
});

test('690 follows the decisions, every other field stays, and undo takes it back', async () => {
  const w = await fromMarc();
  relate(w, 'S5', 'G250');
  relate(w, 'S4', 'U469.1', 'broadMatch');
  remove(w, 'S4', 'U469');
  remove(w, 'S1', 'R-09', 'reject');
  relate(w, 'S2', 'R-09', 'broadMatch');
  const { bytes, told } = exported(w);
  const expected = [
    term('S1', '250 ##$a医学史$9yi xue shi', '450 ##$a医史', '692 ##$a61.09$v3', '801 #0$aCN$b镕'),
    ...TERM_RECORDS.slice(1, 3),
    term('S4', '250 ##$a卧铺客车', '550 ##$5g$3S3$a客车', '690 ##$aU469.1$v5', '801 #0$aCN'),
    term('S5', '250 ##$a图书馆学', '690 ##$aG250$v5', '801 #0$aCN')
  ];
  expect(bytes.toString('latin1')).toBe(joined(expected, '\r\n').toString('latin1'));
  expect(told).toContain('mappings that are no closeMatch (2) are plain numbers');
  while (w.now().history.lastUndoable()) w.undo();
  expect(exported(w).bytes.equals(CAME)).toBe(true);
});

test('the main class comes first, and one of several numbers in a subfield can go', async () => {
  const w = await fromMarc(term('S1', '250 ##$a客车', '690 ##$aU469;R;|X17|$v4'));
  relate(w, 'S1', 'U469.1');
  w.act({ type: 'main', ...ends('S1', 'U469.1'), main: true });
  remove(w, 'S1', 'R');
  expect(exported(w).of().S1).toEqual(['$aU469.1$v4', '$aU469;|X17|$v4']);
});

test('several numbers on one class all stay, until a person sets or clears the built number', async () => {
  const w = await fromMarc(
    term('S1', '250 ##$a医学史', '690 ##$aR-092', '690 ##$aR-09', '690 ##$aR-093')
  );
  relate(w, 'S1', 'R-09', 'broadMatch');
  expect(exported(w).of().S1).toEqual(['$aR-092', '$aR-09', '$aR-093']);
  w.act({ type: 'number', ...ends('S1', 'R-09'), number: 'R-094' });
  expect(exported(w).of().S1).toEqual(['$aR-094']);
  w.act({ type: 'number', ...ends('S1', 'R-09'), number: '' });
  expect(exported(w).of().S1).toEqual(['$aR-09']);
});

test('a filter holds back new numbers, and takes out none that the records came with', async () => {
  const w = await fromMarc();
  relate(w, 'S5', 'G250');
  expect(exported(w, { filter: { review: 'approved' } }).bytes.equals(CAME)).toBe(true);
});

test('a filter writes a move whole or not at all', async () => {
  const w = await fromMarc();
  const approved = { filter: { review: 'approved' } };
  w.act({
    type: 'move',
    ...ends('S4', 'U469'),
    side: 'target',
    to: `${C}U469.1`,
    relation: 'closeMatch'
  });
  remove(w, 'S1', 'R-09');
  expect(exported(w, approved).bytes.equals(CAME)).toBe(true);
  expect(exported(w, approved).told).toContain('the filter holds back the change (2,');
  w.act({ type: 'review', ...ends('S4', 'U469.1'), verdict: 'approved' }, 'reviewer');
  expect(exported(w, approved).of()).toMatchObject({ S1: ['$aR-09$v5'], S4: ['$aU469.1$v5'] });
});

test('a number leaves a field that it shares, to come first or to take another relation', async () => {
  const w = await fromMarc(
    joined([
      term('S1', '250 ##$a客车', '690 ##$aU469;U469.1$v5'),
      term('S2', '250 ##$a汽车', '690 ##$aU469$aU469.1$4BM')
    ])
  );
  w.act({ type: 'main', ...ends('S1', 'U469.1'), main: true });
  relate(w, 'S2', 'U469.1', 'narrowMatch');
  expect(exported(w).of()).toEqual({
    S1: ['$aU469.1$v5', '$aU469$v5'],
    S2: ['$aU469$4BM', '$aU469.1$4NM']
  });
});

test('a new number goes where most are, and between bars if related classes do', async () => {
  const w = await fromMarc();
  const records = joined([
    term('S1', '250 ##$a客车', '686 ##$aU469$2clc', '691 ##$aR$aX17$aG250'),
    term('S2', '250 ##$a汽车', '690 ##$aU469', '690 ##$a|U469.1|'),
    term('S5', '250 ##$a图书馆学')
  ]);
  const file = {
    path: w.folder.file('next.iso', records),
    columns: '691=classNumber:relatedMatch'
  };
  await upgrade(w.workspace, 'admin', { side: 'source', file });
  relate(w, 'S5', 'G250');
  relate(w, 'S5', 'X17', 'relatedMatch');
  expect(exported(w).of().S5).toEqual(['$aG250', '$a|X17|']);
});

test('control numbers pair the classes of two editions, whatever the files are called', async () => {
  const classes = (coach, lorry) =>
    joined(
      [`$a${coach}$j客车`, `$a${lorry}$j货车`].map((heading, i) =>
        iso('00000nw   2200000   450 ', [`001 C${i}`, CODED, `250 ##${heading}`])
      )
    );
  const w = await imported(
    joined([term('S1', '250 ##$a巴士', '690 ##$aU1'), term('S2', '250 ##$a卡车', '690 ##$aU2')]),
    classes('U1', 'U2'),
    'cct.iso'
  );
  await w.upgrade('target', classes('U3', 'U1'), { name: 'sixth.iso' });
  expect(exported(w).of()).toEqual({ S1: ['$aU3'], S2: ['$aU1'] });
});

test('the records are found on either side', async () => {
  const { workspace } = await imported(CLASSES, CAME);
  const { chunks } = exportRecords(workspace, undefined, 'iso2709');
  expect(Buffer.concat([...chunks]).equals(CAME)).toBe(true);
});

test('a class that a new edition renumbers is written with its new number and edition', async () => {
  const w = await fromMarc();
  await w.upgrade('target', CLASSES.replace('"U469.1"', '"U469.10"'));
  expect(exported(w).of().S3).toEqual(['$aU469.10']);
  describeSet(w.workspace, 'admin', { targetVersion: '第六版' });
  expect(exported(w).of()).toMatchObject({ S3: ['$aU469.10$v6'], S4: ['$aU469$v5'] });
});

test('the records stay through a change of base, and a new edition brings its own', async () => {
  const w = await fromMarc();
  relate(w, 'S5', 'G250');
  rebase(w.workspace, 'admin', { side: 'source', base: 'https://library.example/cct' });
  expect(exported(w).of().S5).toEqual(['$aG250$v5']);
  const next = joined([
    term('S5', '250 ##$a图书馆学', '686 ##$aX17'),
    term('S6', '250 ##$a汽车', '686 ##$aU469')
  ]);
  const file = { path: w.folder.file('next.iso', next), columns: '686=classNumber' };
  await upgrade(w.workspace, 'admin', { side: 'source', file });
  await w.upgrade('source', next, { name: 'again.iso' });
  expect(exported(w).of('686')).toEqual({ S5: ['$aX17', '$aG250'], S6: ['$aU469'] });
});

test('MARC 21 records get the relation in $4, in the field that they use', async () => {
  const record = (id, ...lines) =>
    xml('00000nz   2200000n  4500', [`001 ${id}`, '008 200101|||anz', ...lines]);
  const w = await fromMarc(
    collection(
      record('S1', '065 ##$aU469$2clc$4=EQ', '083 04$a629$223', '150 ##$aBusse'),
      record('S2', '150 ##$aÖkologie')
    )
  );
  relate(w, 'S1', 'U469', 'broadMatch');
  relate(w, 'S2', 'X17');
  const { of, bytes } = exported(w, {}, 'iso2709', 'utf8');
  expect(of('065')).toEqual({ S1: ['$aU469$2clc$4BM'], S2: ['$aX17$2clc$4~EQ'] });
  expect([of('083').S1, of('150').S2, String(bytes)[9]]).toEqual([
    ['$a629$223'],
    ['$aÖkologie'],
    'a'
  ]);
});

test('the export says that damaged records are missing, and refuses a side that was no MARC', async () => {
  const w = await fromMarc(joined(TERM_RECORDS.with(0, TERM_RECORDS[0].subarray(0, 120))));
  expect(exported(w).told).toContain('Records that could not be read are not in this file: 1');
  expect(() => exportRecords(w.workspace, 'target', 'iso2709')).toThrow('did not come as MARC');
});

test.skipIf(lacksYaz)('yaz-marcdump reads both formats without a complaint', async () => {
  const w = await fromMarc(joined(TERM_RECORDS));
  relate(w, 'S5', 'G250');
  const dumps = [
    ['iso2709', '-f', 'gbk', '-t', 'utf-8'],
    ['marcxml', '-i', 'marcxml']
  ].map(([format, ...options]) => {
    const { stdout, stderr } = yaz(
      ...options,
      w.folder.file(format, exported(w, {}, format).bytes)
    );
    return (String(stdout) + stderr)
      .split('\n')
      .filter((line) => !/^\d{5}n/.test(line))
      .join('\n');
  });
  expect(dumps[0]).toContain('250    $a 图书馆学\n690    $a G250 $v 5\n801  0 $a CN');
  expect(dumps[0]).not.toMatch(/^[(<]/m);
  expect(dumps[1]).toBe(dumps[0]);
});
