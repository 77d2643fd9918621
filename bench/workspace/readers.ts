import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OWL, RDFS, SKOS } from '../../src/lib/core/namespaces.js';
import { writeSheets } from '../../src/lib/formats/index.js';
import { withWorkspace } from '../../src/lib/server/workspace/workspace.js';
import { inScratchFolder, round, timeNode } from './measure.js';

const BASE = 'https://example.org/readers#';

interface Entry {
  code: string;
  name: string;
  parent: string;
}

/** A tree with eight entries under each. No two names are alike. */
const entriesOf = (count: number): Entry[] =>
  Array.from({ length: count }, (_, i) => ({
    code: `C${i}`,
    name: String.fromCharCode(0x4e00 + (i % 3000), 0x5e00 + Math.floor(i / 3000), 0x5b66),
    parent: i < 8 ? '' : `C${Math.floor(i / 8) - 1}`
  }));

const inTurtle = (entries: Entry[], [type, label, under]: string[]): string =>
  `@prefix : <${BASE}> . @prefix skos: <${SKOS}> . @prefix owl: <${OWL}> . @prefix rdfs: <${RDFS}> .\n` +
  entries
    .map(
      ({ code, name, parent }) =>
        `:${code} a ${type} ; skos:notation "${code}" ; ${label} "${name}"@zh ${parent && `; ${under} :${parent}`} .`
    )
    .join('\n');
const inRows = (entries: Entry[]): string[][] => [
  Object.keys(entries[0]),
  ...entries.map((entry) => Object.values(entry))
];
const inLines = (items: object[]): string => items.map((item) => JSON.stringify(item)).join('\n');

const FILES: Record<string, (entries: Entry[]) => string | Promise<Uint8Array>> = {
  'skos.ttl': (entries) => inTurtle(entries, ['skos:Concept', 'skos:prefLabel', 'skos:broader']),
  'owl.ttl': (entries) => inTurtle(entries, ['owl:Class', 'rdfs:label', 'rdfs:subClassOf']),
  'jskos.ndjson': (entries) =>
    inLines(
      entries.map(({ code, name, parent }) => ({
        uri: BASE + code,
        notation: [code],
        prefLabel: { zh: name },
        broader: parent ? [{ uri: BASE + parent }] : []
      }))
    ),
  'table.csv': (entries) => inRows(entries).join('\n'),
  'list.json': (entries) => JSON.stringify(entries),
  'lines.jsonl': inLines,
  'table.xlsx': (entries) => writeSheets([{ name: 'Classes', rows: inRows(entries) }])
};

/** Imports one classification from each kind of file, beside SKOS in Turtle. */
export async function run(count = '180000'): Promise<void> {
  const entries = entriesOf(Number(count));
  const rows: { file: string; seconds: number; ratio: number; megabytes: number }[] = [];
  for (const [file, contentOf] of Object.entries(FILES)) {
    await inScratchFolder(async (folder) => {
      const [path, workspace] = [join(folder, file), join(folder, 'bench.sqlite')];
      writeFileSync(path, await contentOf(entries));
      const { seconds, megabytes } = timeNode(
        'dist/cli.js',
        'import',
        workspace,
        'mappings/sample-terms.ttl',
        path
      );
      const size = await withWorkspace(workspace, (opened) =>
        opened.read(({ about }) => about.target.size)
      );
      assert.equal(size, entries.length, file);
      const ratio = seconds / (rows.at(0)?.seconds ?? seconds);
      rows.push({
        file,
        seconds: round(seconds),
        ratio: round(ratio),
        megabytes: Math.round(megabytes)
      });
    });
  }
  console.table(rows);
}
