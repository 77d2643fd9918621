import * as excel from '@e965/xlsx';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { caption } from '../../src/lib/core/concept.js';
import { InputError } from '../../src/lib/core/errors.js';
import { readMappings, readVocabulary } from '../../src/lib/formats/index.js';
import { encoded, file, load, said } from './files.js';

const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 12),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
  endOnFailure: true
});

const WORDS = {
  zh: ['陶瓷', '纺织', '航运', '园艺', '测绘', '印刷', '冶金', '渔业', '(总论,各论)', '、设备'],
  en: [
    'Pottery ',
    'Weaving ',
    'Shipping ',
    'Gardens ',
    'Maps ',
    'Print ',
    'Metals ',
    'Fish ',
    'arts, "fine" ',
    'café '
  ]
};

/** Each writes the code of a class from its place among its siblings at every depth. */
const NUMBERINGS = {
  lettered: ([first, ...rest]) => 'GHJKNP'[first - 1] + rest.join(''),
  padded: (path) => path.map((place) => `0${place}`).join(''),
  dotted: (path) => path.join('.'),
  sections: ([first, second, ...rest]) =>
    second ? `${first - 1}${second}${rest.join('')}` : 'ABCDEF'[first - 1]
};

const children = (depth) =>
  depth === 0
    ? fc.constant([])
    : fc.array(children(depth - 1), { minLength: depth > 1 ? 1 : 0, maxLength: 3 });

const schemes = fc
  .record({
    tree: fc.array(children(2), { minLength: 2, maxLength: 4 }),
    numbering: fc.constantFrom(...Object.keys(NUMBERINGS)),
    language: fc.constantFrom('zh', 'en'),
    offset: fc.nat(700)
  })
  .map(({ tree, numbering, language, offset }) => {
    const classes = [];
    const visit = (nodes, parent) =>
      nodes.forEach((below, at) => {
        const path = [...(parent?.path ?? []), at + 1];
        const n = offset + classes.length;
        const words = [n % 8, Math.floor(n / 8) % 10, Math.floor(n / 80)];
        const name = words
          .map((word) => WORDS[language][word])
          .join('')
          .trim();
        const one = { path, code: NUMBERINGS[numbering](path), name, parent, id: 3 * n + 1 };
        classes.push(one);
        visit(below, one);
      });
    visit(tree);
    return classes;
  });

const lineOf = (one) => (one ? [...lineOf(one.parent), one] : []);
const padded = (cells, width) => Array.from({ length: width }, (_, at) => cells[at] ?? '');

/** Each gives the header and the rows. A header of `null` is left out. */
const TABLES = {
  'known header': (all) => [['代码', '名称'], ...all.map(({ code, name }) => [code, name])],
  'unknown header': (all) => [
    ['Scheme 2020', 'Wording', 'Seq'],
    ...all.map(({ code, name }, at) => [code, name, at + 1])
  ],
  'no header': (all) => all.map(({ code, name }) => [code, name]),
  'name first': (all) => [['Title', 'Key'], ...all.map(({ code, name }) => [name, code])],
  'parent column, rows reversed': (all) => [
    ['code', 'name', 'parent'],
    ...all.map(({ code, name, parent }) => [code, name, parent?.code ?? '']).reverse()
  ],
  'parents by identifier, no header': (all) =>
    all.map(({ id, code, name, parent }) => [id, name, code, parent?.id ?? 0]),
  'depth column': (all) => [
    ['level', 'notation', 'prefLabel'],
    ...all.map(({ path, code, name }) => [path.length, code, name])
  ],
  'a column a level under two header rows': (all) => [
    ['代码', '', '', '类别名称'],
    ['大类', '中类', '小类', ''],
    ...all.map(({ path, code, name }) => [
      ...padded(
        path.map((_, at) => (at === path.length - 1 ? code : '')),
        3
      ),
      name
    ])
  ],
  'a code and a name for each level': (all) => [
    ['一级代码', '一级名称', '二级代码', '二级名称', '三级代码', '三级名称'],
    ...all.map((one) =>
      padded(
        lineOf(one).flatMap(({ code, name }) => [code, name]),
        6
      )
    )
  ]
};

const savings = fc.record({
  as: fc.constantFrom(',', '\t', ';', '|', 'xlsx', 'xls'),
  encoding: fc.constantFrom('utf-8', 'utf-8-bom', 'utf-16le', 'gb18030'),
  end: fc.constantFrom('\n', '\r\n'),
  titles: fc.constantFrom([], [['Annex to the second edition']], [['附录'], [], ['内部资料']]),
  gaps: fc.array(fc.nat(20), { maxLength: 3 })
});

function saved(table, { as, encoding, end, titles, gaps }) {
  const rows = table.map((row) => row.map(String));
  for (const gap of gaps) rows.splice(gap, 0, []);
  const all = [...titles, ...rows].map((row) => padded(row, table[0].length));
  if (as.startsWith('xls')) {
    const book = excel.utils.book_new(excel.utils.aoa_to_sheet(all), 'a');
    return file(`a.${as}`, excel.write(book, { type: 'buffer', bookType: as }));
  }
  const text = stringify(all, { delimiter: as, record_delimiter: end });
  if (encoding === 'gb18030') return file('a.csv', encoded(text, encoding));
  return file(
    'a.csv',
    Buffer.from(encoding === 'utf-8' ? text : `\ufeff${text}`, encoding.replace('-bom', ''))
  );
}

const described = (classes) =>
  classes.map(({ code, name, parent }) => `${code} ${name} < ${parent?.code ?? ''}`).sort();

const asRead = ({ concepts }) =>
  [...concepts.values()]
    .map(
      (one) =>
        `${one.notation} ${caption(one)} < ${(one.broader ?? []).map((iri) => concepts.get(iri).notation)}`
    )
    .sort();

/** Runs the property, and gives the share of files that were read and not refused. */
async function shareRead(arbitraries, numRuns, check) {
  let [read, all] = [0, 0];
  const property = fc.asyncProperty(...arbitraries, async (...values) => {
    all++;
    try {
      await check(...values);
      read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  await fc.assert(property, runs(numRuns));
  return read / all;
}

test.each(Object.keys(TABLES))(
  'a classification is read back equal or refused: %s',
  async (layout) => {
    const read = await shareRead([schemes, savings], 25, async (classes, saving) => {
      const { vocabulary } = await readVocabulary(saved(TABLES[layout](classes), saving));
      expect(asRead(vocabulary)).toEqual(described(classes));
    });
    expect(read).toBeGreaterThan(0.8);
  }
);

const nested = (all, parent, node) =>
  all.filter((one) => one.parent === parent).map((one) => node(one, nested(all, one, node)));
const lines = (records) => records.map((record) => JSON.stringify(record)).join('\n');
const uri = ({ id }) => `http://example.org/k/${id}`;

const DOCUMENTS = {
  'a JSON tree': (all) =>
    JSON.stringify(
      nested(all, undefined, ({ code, name }, children) => ({ code, name, children }))
    ),
  'a JSON tree with unknown keys, in an envelope': (all) =>
    JSON.stringify(
      {
        ok: true,
        data: nested(all, undefined, ({ code, name }, parts) => ({ v: code, wording: name, parts }))
      },
      null,
      1
    ),
  'a JSON map': (all) => `{${all.map(({ code, name }) => `"${code}": ${JSON.stringify(name)}`)}}`,
  'JSON Lines': (all) =>
    lines(
      all.map(({ code, name, parent }) => ({ code, name, parents: parent ? [parent.code] : [] }))
    ),
  'JSKOS concepts': (all) =>
    lines(
      all.map((one) => ({
        uri: uri(one),
        notation: [one.code],
        prefLabel: { zh: one.name },
        broader: one.parent && [{ uri: uri(one.parent) }]
      }))
    ),
  'an outline': (all) =>
    all.map(({ path, code, name }) => `${'  '.repeat(path.length)}- ${code} ${name}`).join('\n')
};

test.each(Object.keys(DOCUMENTS))(
  'a classification is read back equal or refused: %s',
  async (layout) => {
    const read = await shareRead([schemes], 25, async (classes) => {
      expect(asRead((await load('a.txt', DOCUMENTS[layout](classes))).vocabulary)).toEqual(
        described(classes)
      );
    });
    expect(read).toBeGreaterThan(0.8);
  }
);

/** Each gives a header and a row. The relation reads from the first end to the second. */
const CROSSWALKS = {
  'known header': [
    ['source', 'relation', 'target'],
    (a, relation, b) => [a.code, relation, b.code]
  ],
  'scheme names': [
    ['Edition 2011', 'Edition 2017', 'Kind'],
    (a, relation, b) => [a.code, b.code, relation]
  ],
  'codes, then names': [
    ['Old', 'New', 'Old wording', 'New wording', 'Kind'],
    (a, relation, b) => [a.code, b.code, a.name, b.name, relation]
  ],
  'one header twice': [
    ['代码', '名称', '代码', '名称', '关系'],
    (a, relation, b) => [a.code, a.name, b.code, b.name, relation]
  ],
  'names against codes, no header': [null, (a, relation, b) => [a.name, relation, b.code]]
};
const links = fc.array(
  fc.tuple(fc.nat(), fc.constantFrom('exactMatch', 'broadMatch', 'narrowMatch'), fc.nat()),
  { minLength: 4, maxLength: 15 }
);

test.each(Object.keys(CROSSWALKS))(
  'a crosswalk is read back equal or refused: %s',
  async (layout) => {
    const [header, rowOf] = CROSSWALKS[layout];
    const read = await shareRead(
      [schemes, schemes, links, fc.boolean(), savings],
      25,
      async (first, second, given, backward, saving) => {
        const [from, to] = await Promise.all(
          [first, second].map(
            async (classes, at) =>
              (await load(`list-${'ab'[at]}.csv`, stringify(TABLES['known header'](classes))))
                .vocabulary
          )
        );
        const pairs = given.map(([a, relation, b]) => [
          first[a % first.length],
          relation,
          second[b % second.length]
        ]);
        const path = saved(
          [...(header ? [header] : []), ...pairs.map((pair) => rowOf(...pair))],
          saving
        );
        // Under `source` and `target`, a table that fits both ways runs as its header says.
        const sides =
          backward && layout !== 'known header'
            ? { source: to, target: from }
            : { source: from, target: to };
        const { statements, summary } = await readMappings(path, sides);
        const ends = ({ subject, relation, object }) => [
          from.concepts.get(subject)?.notation,
          relation,
          to.concepts.get(object)?.notation
        ];
        expect(statements.map(ends), said(summary)).toEqual(
          pairs.map(([a, relation, b]) => [a.code, relation, b.code])
        );
      }
    );
    expect(read).toBeGreaterThan(0.7);
  }
);
