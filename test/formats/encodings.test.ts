import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readVocabulary } from '../../src/lib/formats/index.js';
import { encoded, file, folder, load, namesOf, rdfXml, refusal, said, turtle } from './files.js';

const TABLE = '类号,类名\nR-09,医学史\nX17,环境生物学\n';
const NAMES = ['R-09 医学史', 'X17 环境生物学'];
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const concept = (label: string): string =>
  `<skos:Concept rdf:about="http://example.org/a"><skos:prefLabel>${label}</skos:prefLabel></skos:Concept>`;

describe('files as people save them', () => {
  test.each([
    ['with a byte-order mark', `\ufeff${TABLE}`, 'UTF-8'],
    ['as UTF-16', utf16(`\ufeff${TABLE}`), 'UTF-16LE'],
    ['as big-endian UTF-16', utf16(`\ufeff${TABLE}`).swap16(), 'UTF-16BE'],
    ['as UTF-16 without a mark', utf16(TABLE), 'UTF-16LE'],
    ['by Chinese Excel', encoded(TABLE, 'gb18030'), 'GB18030'],
    ['with CRLF', TABLE.replaceAll('\n', '\r\n'), 'UTF-8'],
    ['with CR', TABLE.replaceAll('\n', '\r'), 'UTF-8'],
    ['gzipped', gzipSync(TABLE), 'UTF-8']
  ])('a table saved %s reads as the clean one', async (_, content, encoding) => {
    const { vocabulary, summary } = await load('classes.csv', content);
    expect(namesOf(vocabulary)).toEqual(NAMES);
    expect(summary.encoding).toBe(encoding);
  });

  test.each([
    ['big5', 'Big5', '類號,類名\nR,醫學史\nX,環境生物學\n', ['R 醫學史', 'X 環境生物學']],
    ['gb18030', 'GB18030', '類號,類名\nR,醫學史\nX,環境生物學\n', ['R 醫學史', 'X 環境生物學']],
    [
      'windows-1252',
      'Windows-1252',
      'term\nÄrger\nGrößen\n“café”\n',
      ['Ärger', 'Größen', '“café”']
    ],
    ['gb18030', 'GB18030', 'term\n客车\n', ['客车']]
  ])(
    'a short file in %s is recognised, and the guess is told',
    async (encoding, title, text, names) => {
      const { vocabulary, summary } = await load('short.csv', encoded(text, encoding));
      expect(namesOf(vocabulary)).toEqual(names);
      expect(said(summary)).toContain(`reads as ${title}`);
    }
  );

  test('a given encoding overrules the guess', async () => {
    const { vocabulary } = await load('terms.csv', encoded('term\nфизика\n', 'windows-1251'), {
      encoding: 'cp1251'
    });
    expect(namesOf(vocabulary)).toEqual(['физика']);
  });

  test('a given code page leaves a file in UTF-8 alone', async () => {
    expect(namesOf((await load('a.csv', TABLE, { encoding: 'big5' })).vocabulary)).toEqual(NAMES);
  });

  test('GBK is found after a long stretch of ASCII', async () => {
    const text = turtle(`${'# padding\n'.repeat(60_000)}t:a skos:prefLabel "传声器"@zh .`);
    expect(namesOf((await load('late.ttl', encoded(text, 'gb18030'))).vocabulary)).toEqual([
      '传声器'
    ]);
  });

  test('a character split between chunks stays whole', async () => {
    const label = '传𠮷器'.repeat(60_000);
    expect(namesOf((await load('long.rdf', rdfXml(concept(label)))).vocabulary)).toEqual([label]);
  });

  test('XML declared as GBK is read whether it was saved so or as UTF-8', async () => {
    const text = rdfXml(concept('传声器'), '<?xml version="1.0" encoding="GBK"?>');
    expect(namesOf((await load('a.rdf', encoded(text, 'gb18030'))).vocabulary)).toEqual(['传声器']);
    const resaved = await load('a.rdf', text);
    expect(namesOf(resaved.vocabulary)).toEqual(['传声器']);
    expect(said(resaved.summary)).toContain('but saved as UTF-8');
  });

  test.each([
    ['terms.rdf', turtle('t:a skos:prefLabel "客车" .'), 'Turtle'],
    ['terms.txt', rdfXml(concept('客车')), 'RDF/XML'],
    ['terms.ttl', '主题词,拼音\n客车,ke che\n', 'CSV'],
    [
      'terms',
      '{"@id":"http://example.org/a","http://www.w3.org/2004/02/skos/core#prefLabel":"客车"}',
      'JSON-LD'
    ],
    ['terms.xlsx', '主题词\t拼音\n客车\tke che\n', 'TSV']
  ])('%s is recognised by its content', async (name, content, format) => {
    const { vocabulary, summary } = await load(name, content);
    expect([summary.format, ...namesOf(vocabulary)]).toEqual([format, '客车']);
  });
});

describe('files that cannot be read', () => {
  test('a missing file and a folder are named', async () => {
    expect((await refusal(readVocabulary('no-such.ttl'))).message).toBe(
      'no-such.ttl: there is no such file'
    );
    expect((await refusal(readVocabulary(folder()))).message).toContain('not a file');
  });

  test.each(['', ' \r\n\n', '\ufeff'])(
    'an empty file is called empty, under the name that its user knows',
    async (content) => {
      const { text } = await refusal(
        readVocabulary(file('upload-17', content), { name: '词表.ttl' })
      );
      expect(text).toEqual({ en: '词表.ttl: the file is empty', zh: '词表.ttl：文件是空的' });
    }
  );

  test('a stray byte in UTF-8 is reported at its line', async () => {
    const content = Buffer.concat([Buffer.from(TABLE), Buffer.of(0x58, 0x2c, 0xff, 0x0a)]);
    expect(await refusal(load('classes.csv', content))).toMatchObject({
      line: 4,
      message: expect.stringContaining('not UTF-8')
    });
  });

  test('a file cut inside a character or inside its gzip says so', async () => {
    expect((await refusal(load('a.csv', Buffer.from(TABLE).subarray(0, -2)))).message).toContain(
      'cut short'
    );
    expect((await refusal(load('a.csv.gz', gzipSync(TABLE).subarray(0, -12)))).message).toContain(
      'cut short'
    );
  });

  test.each([
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452000001', 'hex'), 'a picture'],
    ['the start of an old Excel file', Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'cut short'],
    ['a web page', '<!DOCTYPE html>\n<html><body>Sign in</body></html>', 'web page'],
    ['a letter', '你好。\n词表见附件。\n', 'prose']
  ])('%s is no vocabulary', async (_, content, cause) => {
    expect((await refusal(load('terms.txt', content))).message).toContain(cause);
  });
});
