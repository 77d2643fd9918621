import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RELATIONS } from '../../src/lib/core/relations.js';
import { corrected } from '../../src/lib/decisions/provenance.js';
import { detailsOf } from '../../src/lib/decisions/set-details.js';
import { MAPPING_FORMATS } from '../../src/lib/formats/index.js';
import { VERSION } from '../../src/lib/installation.js';
import { compareWith } from '../../src/lib/server/workspace/compare.js';
import { exportMappings } from '../../src/lib/server/workspace/exports.js';
import {
  aboutSet,
  describeSet,
  placeholderSides,
  unsettled
} from '../../src/lib/server/workspace/mapping-set.js';
import { rebase } from '../../src/lib/server/workspace/rebase.js';
import { C, T, turtle } from '../support/schemes.js';
import { contents, ends, imported, rebuilt, relate } from './fixture.js';

const TERMS = turtle(`<https://example.org/terms> a skos:ConceptScheme .
  t:silk skos:prefLabel "丝绸"@zh . t:loom skos:prefLabel "织机"@zh . t:染料 skos:prefLabel "染料"@zh .`);
const CLASSES = turtle(`<https://example.org/classes> a skos:ConceptScheme .
  c:TS14 skos:notation "TS14" ; skos:prefLabel "丝纺织"@zh . c:TS19 skos:notation "TS19" ; skos:prefLabel "染整"@zh .`);
const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';

/** Rows as objects, each over these defaults. */
function sssom(rows, metadata = '') {
  const all = rows.map((row) => ({
    subject_id: 't:silk',
    predicate_id: 'skos:closeMatch',
    object_id: 'c:TS14',
    mapping_justification: 'semapv:ManualMappingCuration',
    ...row
  }));
  const columns = [...new Set(all.flatMap(Object.keys))];
  const lines = [columns, ...all.map((row) => columns.map((name) => row[name] ?? ''))];
  return `#curie_map:\n#  t: ${T}\n#  c: ${C}\n#  x: https://example.org/x/\n${metadata}${lines.map((line) => line.join('\t')).join('\n')}\n`;
}

async function holding(rows, metadata?) {
  const w = await imported(TERMS, CLASSES);
  await w.add(sssom(rows, metadata), 'set.sssom.tsv');
  return w;
}

/** The rows of an export, with what the metadata says for all of them. */
async function rowsOf(w, options = {}) {
  const text = await w.mappingSet({ rejected: true, ...options });
  const shared = [...text.matchAll(/^#(mapping_tool\w*): "(.*)"$/gm)].map(([, ...pair]) => pair);
  return parse(text.replace(/^#.*\n/gm, ''), { delimiter: '\t', columns: true }).map((row) =>
    Object.fromEntries([...shared, ...Object.entries(row).filter(([, cell]) => cell)])
  );
}
const codes = (w) => w.findings().map(({ code }) => code);

describe('records', () => {
  test('of one pair each keep their own people, grounds and unknown columns', async () => {
    const rows = [
      { predicate_id: 'skos:broadMatch', author_id: 'x:1|x:2', batch: '7' },
      { mapping_justification: 'semapv:LexicalMatching', mapping_tool: 'Other', confidence: '0.3' }
    ];
    const [first, second] = await rowsOf(await holding(rows));
    expect([first, second]).toMatchObject(rows);
    expect([first.confidence, first.mapping_tool, second.author_id]).toEqual(
      Array(3).fill(undefined)
    );
  });

  test.each([
    ['skos:exactMatch', 'skos:exactMatch', true],
    ['skos:closeMatch', 'skos:exactMatch', true],
    ['skos:exactMatch', 'skos:closeMatch', false],
    ['skos:exactMatch', 'skos:broadMatch', false]
  ])('that deny %s and state %s contradict each other: %s', async (denied, stated, found) => {
    const w = await holding([
      { predicate_id: denied, predicate_modifier: 'Not', author_label: 'no' },
      { predicate_id: stated, author_label: 'yes' }
    ]);
    expect(codes(w).includes('denied')).toBe(found);
    const rows = await rowsOf(w);
    expect(rows.map((row) => `${row.author_label} ${row.predicate_modifier}`).sort()).toEqual([
      'no Not',
      'yes undefined'
    ]);
  });

  test('keep their own comments under a note', async () => {
    const w = await holding([
      { author_label: 'a', comment: 'first' },
      { author_label: 'b', comment: 'second' },
      { author_label: 'c', comment: 'wrong', predicate_modifier: 'Not' }
    ]);
    w.act({ type: 'note', ...ends('silk', 'TS14'), note: 'first\nsecond\nask again' });
    expect((await rowsOf(w)).map(({ comment }) => comment)).toEqual([
      'first\nask again',
      'second',
      'wrong'
    ]);
    expect(w.view().cards.pair(`${T}silk`, `${C}TS14`).denials).toMatchObject([{ author: 'c' }]);
  });

  test('that deny from the other end deny the inverse', async () => {
    const denial = { subject_id: 'c:TS14', object_id: 't:silk', predicate_modifier: 'Not' };
    const w = await holding([
      { ...denial, predicate_id: 'skos:narrowMatch' },
      { predicate_id: 'skos:broadMatch' }
    ]);
    expect(codes(w)).toContain('denied');
    relate(w, 'silk', 'TS14', 'relatedMatch');
    expect(codes(w)).toEqual([]);
  });

  test('of "no match" in a third scheme leave the term open, and are exported', async () => {
    const row = { object_id: 'sssom:NoTermFound', object_source: 'x:scheme' };
    const w = await holding([row]);
    expect(contents(w.workspace).open).toHaveLength(3);
    expect(await rowsOf(w)).toMatchObject([row]);
  });

  test.each([
    ['-1', 'returned'],
    ['0', undefined],
    ['0.5', 'approved'],
    ['', 'approved']
  ])('with the agreement “%s” are %s', async (reviewer_agreement, verdict) => {
    const w = await holding([{ reviewer_label: 'reviewer', reviewer_agreement }]);
    expect(w.pair('silk', 'TS14').review?.verdict).toBe(verdict);
  });
});

describe('a cure in bulk', () => {
  const tool = { mapping_tool: 'Duizhao', mapping_tool_version: VERSION, creator_label: 'mapper' };

  test('that adds the inverse is reasoning, and the stated record keeps its author', async () => {
    const w = await holding([{ author_label: 'compiler' }]);
    w.bulk('findings', { state: 'one-way' });
    const [added, stated] = await rowsOf(w);
    expect(added).toMatchObject({ ...tool, mapping_justification: 'semapv:LogicalReasoning' });
    expect([added.author_label, stated.author_label]).toEqual([undefined, 'compiler']);
    expect(await rowsOf(w, { from: 'source' })).toEqual([stated]);
  });

  test('that the model chose is no reasoning, and has no author', async () => {
    const w = await imported();
    w.bulk('findings', { state: 'conflict' });
    const rows = await rowsOf(w, { filter: { origin: 'automatic' } });
    const cured = { ...tool, mapping_justification: 'semapv:CompositeMatching' };
    expect(rows).toMatchObject([cured, cured]);
    expect(rows[0].author_label).toBeUndefined();
  });

  test('that was stored as reasoning at 0.3 is corrected', () => {
    const origin = { automatic: true, justification: 'LogicalReasoning', confidence: 0.3 };
    expect(corrected(origin).justification).toBe('CompositeMatching');
  });
});

describe('the set', () => {
  const details = (w) => detailsOf(aboutSet(w.now()));

  test("keeps a file's details under those that people set", async () => {
    const w = await holding([{}], `#license: ${CC_BY}\n#mapping_set_title: Old\n`);
    const action = describeSet(w.workspace, 'admin', { title: 'New', targetVersion: '5' });
    expect(details(w)).toMatchObject({ title: 'New', license: CC_BY, targetVersion: '5' });
    await w.upgrade('target', `${CLASSES} c:TS2 skos:notation "TS2" ; skos:prefLabel "食品" .`);
    expect(details(w).targetVersion).toBe('');
    w.undo(action.id);
    expect(details(w).title).toBe('Old');
    expect(() => describeSet(w.workspace, 'admin', { license: 'CC BY' })).toThrow('no IRI');
  });

  test('takes a licence, and a record to a third scheme, from a file that adds no pair', async () => {
    const third = { object_id: 'x:silk' };
    const w = await holding([{}, third]);
    expect((await w.add(sssom([{}, third]), 'same.sssom.tsv')).action).toBeUndefined();
    await w.add(sssom([{}], `#license: ${CC_BY}\n`), 'licensed.sssom.tsv');
    expect(details(w).license).toBe(CC_BY);
    await w.add(sssom([{}, { ...third, author_label: 'second' }]), 'second.sssom.tsv');
    expect(await rowsOf(w)).toContainEqual(expect.objectContaining({ author_label: 'second' }));
  });

  test('leaves each record the licence and version of its file, even if two files share a name', async () => {
    const details = (licence, version) =>
      `#license: ${licence}\n#subject_source_version: "${version}"\n`;
    const w = await holding([{}], details(CC_BY, 2020));
    await w.add(sssom([{ subject_id: 't:loom' }], details('urn:x:closed', 2010)), 'set.sssom.tsv');
    await w.add(sssom([{ subject_id: 't:染料' }]), 'bare.sssom.tsv');
    const [loom, silk] = await rowsOf(w);
    expect(loom).toMatchObject({ license: 'urn:x:closed', subject_source_version: '2010' });
    expect([silk.license, silk.subject_source_version]).toEqual([undefined, '2020']);
    const { losses } = await exportMappings(w.workspace, 'sssom');
    expect(losses.map(({ en }) => en).join('\n')).toMatch(/without a licence.*bare/);
  });

  test('takes mappings to a third scheme along to a new base, and names what stays behind', async () => {
    const w = await holding(
      [
        { object_id: 'x:silk' },
        { object_id: 'x:yarn', predicate_modifier: 'Not' },
        { subject_source: 'e:terms' },
        { subject_id: 't:gone' }
      ],
      '#  e: https://example.org/\n'
    );
    const earlier = { path: w.folder.file('earlier.sssom.tsv', await w.mappingSet()) };
    expect(await w.mappingSet()).not.toContain('yarn');
    rebase(w.workspace, 'admin', { side: 'source', base: 'https://lib.example/terms' });
    const { comparison } = await compareWith(w.workspace, earlier, { language: 'en' });
    expect(comparison).toMatchObject({ unchanged: 3, added: [], removed: [] });
    expect(await w.mappingSet()).toMatch(/example: https:\/\/lib.example\/\n[^]*\texample:terms\n/);
    const { losses } = await exportMappings(w.workspace, 'sssom');
    expect(losses.map(({ en }) => en).join('\n')).toMatch(/not moved.*gone/);
    const { summary } = await w.upgrade('source', TERMS);
    expect(summary.warnings.at(-1).en).toContain('no longer under https://lib.example/terms');
  });

  test('counts what is unsettled among the pairs to be exported', async () => {
    const w = await imported();
    const lines = (filter) => unsettled(w.now(), filter).map(({ text }) => text.en);
    expect(lines({})).toContain('Pairs in conflict: 1');
    w.bulk('findings', { state: 'conflict' });
    expect(lines({})).toEqual(['Automatic pairs that nobody has checked: 1']);
    expect(lines({ review: 'approved' })).toEqual([]);
  });

  test('moves under a new base with every decision, and back', async () => {
    const w = await imported('主题词,分类号\n丝绸,TS14\n织机,TS14', CLASSES, 'terms.csv');
    const pair = (term) => ({
      source: `http://example.org/vocab/terms#${term}`,
      target: `${C}TS14`
    });
    w.act({ type: 'relate', ...pair('丝绸'), relation: 'broadMatch' });
    w.act({ type: 'reject', ...pair('织机') });
    const [before, rows] = [await w.mappingSet({ rejected: true }), await rowsOf(w)];
    const action = rebase(w.workspace, 'admin', {
      side: 'source',
      base: 'https://lib.example/terms'
    });
    expect(placeholderSides(w.now())).toEqual(['target']);
    expect(await rowsOf(w)).toEqual(expect.arrayContaining(rows));
    expect(await w.mappingSet()).toContain('terms: https://lib.example/terms#');
    expect(contents(w.workspace)).toEqual(rebuilt(w.workspace));
    const earlier = { path: w.folder.file('earlier.sssom.tsv', before) };
    const { comparison } = await compareWith(w.workspace, earlier, { language: 'en' });
    expect(comparison).toMatchObject({ unchanged: 1, added: [], removed: [] });
    w.undo(action.id);
    expect(await w.mappingSet({ rejected: true })).toBe(before);
  });

  test('in ASCII reads back to the same pairs', async () => {
    const w = await holding([{ subject_id: 't:染料' }]);
    const { losses } = await exportMappings(w.workspace, 'sssom');
    expect(losses.map(({ en }) => en).join()).toContain('--ascii');
    const text = await w.mappingSet({ ascii: true });
    expect(text).toContain('t:%E6%9F%93%E6%96%99');
    const other = await imported(TERMS, CLASSES);
    await other.add(text, 'ascii.sssom.tsv');
    expect(other.pair('染料', 'TS14').forward).toEqual(['closeMatch']);
  });

  test('is compared with an earlier export, whichever way that ran', async () => {
    const w = await holding([{}, { subject_id: 't:loom' }, { subject_id: 't:染料' }]);
    const path = w.folder.file('earlier.csv', await w.mappingSet({ from: 'target' }, 'csv'));
    relate(w, 'silk', 'TS14', 'broadMatch');
    relate(w, '染料', 'TS19', 'broadMatch');
    w.act({ type: 'reject', ...ends('染料', 'TS14') });
    expect((await compareWith(w.workspace, { path }, { language: 'zh' })).comparison).toMatchObject(
      {
        unchanged: 1,
        added: [{ ...ends('染料', 'TS19'), after: ['broadMatch'] }],
        removed: [ends('染料', 'TS14')],
        retyped: [{ ...ends('silk', 'TS14'), before: ['closeMatch'], after: ['broadMatch'] }],
        agreement: [
          { relation: 'closeMatch', before: 3, after: 1, both: 1 },
          { relation: 'broadMatch', before: 0, after: 2, both: 0 }
        ]
      }
    );
  });
});

describe('records and details pass through two workspaces', () => {
  const of = (...values) => fc.constantFrom(...values);
  const record = fc
    .record(
      {
        term: of('t:silk', 't:染料'),
        number: of('c:TS14', 'c:TS19'),
        backward: fc.boolean(),
        predicate_id: of(
          ...RELATIONS.map((one) => `${one === 'nonCloseMatch' ? 'ckos' : 'skos'}:${one}`)
        ),
        predicate_modifier: of('Not'),
        mapping_justification: of('semapv:LexicalMatching'),
        author_id: of('x:1', 'x:1|x:2'),
        author_label: of('编目组', 'a|b', 'c; d'),
        reviewer_id: of('x:3'),
        reviewer_agreement: of('-1', '0.5'),
        confidence: of('0.25', '1'),
        mapping_tool: of('One', '=Two'),
        mapping_date: of('2026-01-05'),
        match_string: of('丝|绸'),
        other: of('batch=7'),
        shelf: of('a=b|c', '100%')
      },
      { requiredKeys: ['term', 'number', 'backward', 'predicate_id'] }
    )
    .map(({ term, number, backward, ...rest }) => ({
      ...rest,
      subject_id: backward ? number : term,
      object_id: backward ? term : number
    }));
  const metadata = `#license: ${CC_BY}\n#mapping_set_title: 丝\n#mapping_set_id: urn:x:set\n#mapping_set_version: "3"\n#creator_id: [x:9]\n`;
  const local = (cell) => cell.replace(/(^|\|)\w+:/g, '$1');
  const plain = (rows) =>
    rows
      .map(({ subject_label, object_label, ...row }) =>
        Object.entries(row)
          .map(([name, cell]) => `${name}=${local(cell)}`)
          .sort()
          .join(' ')
      )
      .sort();

  test.each(MAPPING_FORMATS)('in $id, or the loss is named', async ({ id, extension }) => {
    await fc.assert(
      fc.asyncProperty(fc.array(record, { minLength: 1, maxLength: 6 }), async (records) => {
        const given = records.map((row, at) => ({
          mapping_justification: 'semapv:ManualMappingCuration',
          ...row,
          comment: `record ${at}`
        }));
        const first = await holding(given, metadata);
        expect(plain(await rowsOf(first))).toEqual(plain(given));

        const { chunks, losses } = await exportMappings(first.workspace, id, { rejected: true });
        const named = losses.map(({ en }) => en).join('\n');
        const second = await imported(TERMS, CLASSES);
        await second.add(
          Buffer.concat([...chunks].map((one) => Buffer.from(one))),
          `a${extension}`
        );
        const held = given.filter((row) => !row.predicate_modifier || !/rejections/.test(named));
        expect(plain(await rowsOf(second))).toEqual(plain(held));
        if (!named.includes('details of the set'))
          expect(detailsOf(aboutSet(second.now()))).toEqual(detailsOf(aboutSet(first.now())));
        else expect(['csv', 'jskos']).toContain(id);
      }),
      { seed: Number(process.env.SEED ?? 13), numRuns: 6 * Number(process.env.RUNS ?? 1) }
    );
  });
});
