import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Graph } from '../../src/lib/core/graph.js';
import { localName, SKOS } from '../../src/lib/core/namespaces.js';
import { relationOf } from '../../src/lib/core/relations.js';
import { isLiteral, parseLiteral } from '../../src/lib/core/term.js';
import { countCatalogue } from '../../src/lib/formats/catalogue/index.js';
import { readGraph, readVocabulary } from '../../src/lib/formats/index.js';
import { loadSides } from '../../src/lib/formats/load-sides.js';
import { restored } from '../../src/lib/formats/marc/stored.js';
import { writeIso2709 } from '../../src/lib/formats/marc/write.js';
import { inScratchFolder } from '../workspace/measure.js';

const TEXTS = ['prefLabel', 'altLabel', 'notation'].map((name) => SKOS + name);
const LINKS = ['broader', 'narrower', 'related'].map((name) => SKOS + name);

/** What ends an IRI, whatever pattern a converter puts it in. */
const endOf = (iri: string): string =>
  localName(iri.replace(/\/(?:e\d+\/)?$/, '')).replace(/^(?:class-|HUME|c(?=\d))|_/g, '');

/**
 * Labels, notations, links and mappings, by control number. The Turtle's maker knows each scheme's
 * IRIs, so a concept of the file is compared by its control number and any other by its IRI's end.
 */
function claimsOf(graph: Graph, sameAs: Map<string, string>): string[] {
  const ids = new Map<string, string>();
  for (const [subject, predicate, object] of graph)
    if (predicate.endsWith('/identifier')) ids.set(subject, parseLiteral(object).text);
  const nameOf = (iri: string) => ids.get(iri) ?? sameAs.get(endOf(iri)) ?? endOf(iri);
  return [...graph]
    .filter(([, predicate]) => [...TEXTS, ...LINKS].includes(predicate) || relationOf(predicate))
    .map(([subject, predicate, object]) =>
      [nameOf(subject), localName(predicate), isLiteral(object) ? object : nameOf(object)].join(' ')
    )
    .sort();
}

/** A GND link has the national library's own number, which the Turtle uses, and then the GND's. */
const gndNumbersIn = (xml: string): Map<string, string> =>
  new Map(
    Array.from(xml.matchAll(/\(DE-101\)(\w+)<[^(]*\(DE-588\)([\w-]+)/g), ([, own, gnd]) => [
      own,
      gnd
    ])
  );

function yaz(...words: string[]): Buffer {
  const { status, stdout, error } = spawnSync('yaz-marcdump', words, { maxBuffer: Infinity });
  assert.equal(status, 0, `yaz-marcdump: ${error?.message}`);
  return stdout;
}

const fieldsByYaz = (format: string, path: string): string[] =>
  String(yaz('-i', format, path))
    .split('\n')
    .filter((line) => /^\d{3} /.test(line));

/** One RVK record is in two files, and only one of their Turtle files has its index terms and mappings. */
const ALSO_IN: Partial<Record<string, string>> = { 'rvk.xml': 'rvk-gnd-mapping.ttl' };

async function checkVocabulary(xml: string, scratch: string): Promise<number> {
  const gnd = gndNumbersIn(readFileSync(xml, 'utf8'));
  const claimsIn = async (path: string) => claimsOf((await readGraph(path)).graph, gnd);
  const [own, other] = [await claimsIn(xml.replace(/xml$/, 'ttl')), ALSO_IN[basename(xml)]];
  const more = other ? await claimsIn(join(dirname(xml), other)) : [];
  const expected = [...own, ...more.filter((one) => / (?:altLabel|closeMatch) /.test(one))].sort();
  const { graph, marc } = await readVocabulary(xml);
  assert.deepEqual(claimsOf(graph, gnd), expected, xml);
  const [theirs, ours] = ['theirs.mrc', 'ours.mrc'].map((name) => join(scratch, name));
  writeFileSync(theirs, yaz('-i', 'marcxml', '-o', 'marc', xml));
  assert.deepEqual(await claimsIn(theirs), expected, `${xml} by yaz`);
  const { chunks } = writeIso2709(marc?.records.map(restored) ?? []);
  writeFileSync(ours, Buffer.concat(chunks as Buffer[]));
  assert.deepEqual(fieldsByYaz('marc', ours), fieldsByYaz('marcxml', xml), `${xml} to yaz`);
  return expected.length;
}

/** The ten CNMARC books, as they came and as yaz writes them in GBK. The counts were read off the records. */
async function checkBooks(xml: string, scratch: string): Promise<void> {
  const [terms, classes, iso] = ['terms.csv', 'classes.csv', 'books.iso'].map((name) =>
    join(scratch, name)
  );
  writeFileSync(terms, '主题词\n经济发展\n社会发展\n经济发展-概况\n中国');
  writeFileSync(classes, '类号,类名\nD668,社会\nF12,经济\nF124,发展');
  const bare = join(scratch, 'books.xml');
  const records = readFileSync(xml, 'utf8').match(/<record xmlns[^]*?<\/record>/g) ?? [];
  writeFileSync(bare, `<collection>${records.join('')}</collection>`);
  writeFileSync(iso, yaz('-i', 'marcxml', '-o', 'marc', '-f', 'utf-8', '-t', 'gb18030', bare));
  const { alignment } = await loadSides({ source: { path: terms }, target: { path: classes } });
  for (const path of [xml, iso]) {
    const { counts } = await countCatalogue({ path }, alignment);
    const told = [...counts].map(
      ([term, { records, together }]) =>
        `${localName(term)} ${records}: ${[...together].map(([iri, count]) => `${localName(iri)} ${count}`).sort()}`
    );
    assert.deepEqual(told.sort(), [
      '社会发展 3: D668 1,F12 1,F124 3',
      '经济发展 8: F12 1,F124 8',
      '经济发展-概况 7: F12 1,F124 7'
    ]);
  }
}

/** `folder` has MARCXML files, each beside the Turtle that mc2skos made of it, and `cnmarc-books.xml`. */
export async function run(folder: string): Promise<void> {
  await inScratchFolder(async (scratch) => {
    for (const name of readdirSync(folder).filter((one) => one.endsWith('.ttl'))) {
      const count = await checkVocabulary(join(folder, name.replace(/ttl$/, 'xml')), scratch);
      console.log(
        `${name}: the same ${count} labels, notations, links and mappings, also by way of yaz`
      );
    }
    await checkBooks(join(folder, 'cnmarc-books.xml'), scratch);
    console.log('cnmarc-books.xml: the expected counts, also from ISO 2709 in GBK');
  });
}
