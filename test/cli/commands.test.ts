import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { duizhao } from '../support/product.js';
import { C, scratchFolder, T, TERMS, turtle } from '../support/schemes.js';

let folder, workspace;
beforeEach(() => {
  folder = scratchFolder();
  workspace = folder.file('w.sqlite');
});
afterEach(() => folder.remove());

const load = () =>
  expect(duizhao('import', workspace, folder.terms, folder.classes).status).toBe(0);
const summaryOf = (...files) =>
  JSON.parse(duizhao('check', ...files, '--format', 'json').stdout).summary;

test.each([
  'serve',
  'propose',
  'check',
  'convert',
  'import',
  'add',
  'refine',
  'undo',
  'history',
  'upgrade',
  'export',
  'describe',
  'diff',
  'backup'
])('%s has help with an example', (command) => {
  const { status, stdout } = duizhao(command, '--help');
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`Example:\\n  duizhao ${command} `));
});

test('check counts each state, suggests a cure, and exits 1 on errors', () => {
  const { status, stdout } = duizhao('check', folder.terms, folder.classes, '--format', 'json');
  const { summary, findings } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(summary).toMatchObject({
    reciprocal: 1,
    conflict: 1,
    'one-way': 1,
    uneven: 1,
    dangling: 1
  });
  expect(findings.find(({ code }) => code === 'conflict')).toMatchObject({
    severity: 'error',
    subject: `${T}zhang`,
    object: `${C}R-09`,
    suggestion: expect.stringContaining('broadMatch')
  });
});

test('check on one sound vocabulary exits 0', () => {
  expect(duizhao('check', folder.terms).status).toBe(0);
});

test('import, refine and export leave two files that agree; undo takes back the last action', () => {
  load();
  for (const state of ['conflict', 'uneven', 'one-way']) {
    expect(
      duizhao('refine', workspace, '--state', state, '--min-confidence', '0').stdout
    ).toContain('Refined 1 of 1');
  }
  const files = ['source', 'target'].map((side) => folder.file(`${side}.rdf`));
  ['source', 'target'].forEach((side, i) =>
    duizhao('export', workspace, '--side', side, '-o', files[i])
  );
  expect(summaryOf(...files)).toMatchObject({
    reciprocal: 4,
    conflict: 0,
    'one-way': 0,
    uneven: 0,
    dangling: 1
  });
  expect(duizhao('undo', workspace).stdout).toMatch(/^Undid/);
  expect(summaryOf(workspace)).toMatchObject({ reciprocal: 3, 'one-way': 1 });
  expect(duizhao('history', workspace).stdout).toMatch(/^4\t.*automatic\tundone$/m);
});

test('a refined class number does not come back as closeMatch when the export is read again', () => {
  const table = folder.file('terms.csv', '主题词,分类号\n张仲景,R-09②\n');
  duizhao('import', workspace, table, folder.classes, '--source-base', 'https://example.org/mine');
  duizhao('refine', workspace, '--state', 'one-way');
  const exported = duizhao('export', workspace, '--side', 'source').stdout;
  expect(exported).toContain('https://example.org/mine#');
  const refined = folder.file('refined.ttl', exported.replace('closeMatch', 'broadMatch'));
  expect(summaryOf(refined, folder.classes)).toMatchObject({ 'one-way': 1, conflict: 0 });
});

test('a dry run changes nothing', () => {
  load();
  expect(duizhao('refine', workspace, '--state', 'one-way', '--dry-run').stdout).toContain(
    'Would refine 1 of 1'
  );
  expect(summaryOf(workspace)['one-way']).toBe(1);
});

test.each(['.sssom.tsv', '.ttl', '.rdf', '.jsonld', '.csv', '.xlsx'])(
  'a mapping set exported as %s imports with the same states',
  (extension) => {
    load();
    const set = folder.file(`set${extension}`);
    expect(duizhao('export', workspace, '-o', set).status).toBe(0);
    const bare = [folder.terms, folder.classes].map((file, i) =>
      folder.file(`bare-${i}.ttl`, readFileSync(file, 'utf8').replace(/Match\b/g, 'Link'))
    );
    expect(summaryOf(...bare).reciprocal).toBe(0);
    expect(summaryOf(...bare, set)).toMatchObject({
      reciprocal: 1,
      conflict: 1,
      'one-way': 1,
      uneven: 1,
      dangling: 1
    });
  }
);

test.each([
  ['missing', undefined, /bad\.ttl: /],
  ['empty', '', /bad\.ttl.*empty/],
  ['truncated', TERMS.slice(0, TERMS.indexOf('医学史') + 1), /bad\.ttl, line 9: /],
  ['malformed', turtle('t:a a skos:Concept ;\n  skos:prefLabel ?? .'), /bad\.ttl, line 6: /],
  ['without concepts', turtle('t:a <https://example.org/p> 1 .'), /bad\.ttl.*no concepts/]
])('a file that is %s gets one message, and nothing is written', (_, content, message) => {
  const bad = folder.file('bad.ttl', content);
  const output = folder.file('earlier.json', 'earlier');
  const before = readdirSync(folder.path);
  for (const words of [
    ['import', workspace, bad, folder.classes],
    ['check', bad, folder.classes, '-o', output]
  ]) {
    const { status, stderr } = duizhao(...words);
    expect([status, stderr.trim().split('\n').length]).toEqual([2, 1]);
    expect(stderr).toMatch(message);
  }
  expect([readdirSync(folder.path), readFileSync(output, 'utf8')]).toEqual([before, 'earlier']);
});

test('import never replaces a workspace, and no output does', () => {
  load();
  expect(duizhao('import', workspace, folder.terms, folder.classes)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already')
  });
  expect(duizhao('export', workspace, '--format', 'sssom', '-o', workspace).status).toBe(2);
  expect(summaryOf(workspace).conflict).toBe(1);
});

test.each([
  [['refine', 'w', '--state', 'fine']],
  [['refine', 'w', '--state', 'conflict', '--min-confidence', '90']],
  [['export', 'w', '-o', 'out.doc']],
  [['export', 'w', '--filter', 'colour=red']],
  [['undo', 'nowhere.sqlite']],
  [['nonsense']]
])('wrong usage exits 2 without a stack trace: %j', (words) => {
  const { status, stderr } = duizhao(...words);
  expect(status).toBe(2);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('the choices of the preview are options, and unused rows go to a workbook', () => {
  const [terms, main, more, walk] = Object.entries({
    'words.csv': '主题词\n信贷',
    'K.csv': 'code,name\nK,金融业\n64,货币金融',
    'L.csv': 'code,name\nL,房地产业',
    'walk.csv': '分类号,主题词\n64,信贷\nL,地契'
  }).map(([name, text]) => folder.file(name, text));
  const unused = folder.file('unused.xlsx');
  const options = [
    '--turn',
    '--bare-relation',
    'broadMatch',
    '--target-parents',
    'none',
    '--unused',
    unused
  ];
  const { stderr } = duizhao(
    'import',
    workspace,
    terms,
    main,
    walk,
    ...options,
    '--target-parts',
    main,
    more
  );
  expect(stderr).toContain('files 2, concepts 3');
  expect(stderr).not.toContain('were put under');
  expect(stderr).toContain('“64 货币金融” is broader than “信贷”');
  expect(duizhao('add', workspace, unused).stderr).toContain('“地契” is not in words');
  expect(duizhao('add', workspace, walk, '--unused', unused).stderr).toContain('That file exists');
});
