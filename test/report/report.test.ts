import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { Graph } from '../../src/lib/core/graph.js';
import { phrase, type Language } from '../../src/lib/core/phrase.js';
import { NO_MATCH } from '../../src/lib/core/statement.js';
import { checkAlone, CODE_LIST } from '../../src/lib/reconcile/index.js';
import {
  buildReport,
  hasErrors,
  reportFormatOf,
  writeReport,
  type Action,
  type Report,
  type ReportFormat
} from '../../src/lib/report/index.js';
import {
  agreed,
  check,
  classes,
  disputed,
  klass,
  only,
  term,
  terms
} from '../reconcile/schemes.js';

const source = {
  ...terms('张仲景\n客车\n房车\n其他', { 张仲景: { kind: 'person' } }),
  version: '2.0'
};
const target = classes('U 交通运输\n U469.1 客车\n U44 桥涵\nR 医药\n R-09 医学史');
const findings = () =>
  check(source, target, [
    disputed('张仲景', 'R-09'),
    agreed('客车', 'closeMatch', 'U469.1'),
    { ...agreed('其他', 'closeMatch', ''), target: NO_MATCH }
  ]);

async function bytes(report: Report, format: ReportFormat, language: Language = 'en') {
  return Buffer.concat(
    [...(await writeReport(report, format, language))].map((chunk) => Buffer.from(chunk))
  );
}
const written = async (...given: Parameters<typeof bytes>) => (await bytes(...given)).toString();
const json = async (report: Report) => JSON.parse(await written(report, 'json'));

test('JSON begins with a summary of every code and the findings in words', async () => {
  const report = await json(buildReport(findings()));
  expect(Object.keys(report).slice(0, 2)).toEqual(['summary', 'findings']);
  expect(report.summary).toEqual({
    ...Object.fromEntries(CODE_LIST.map((code) => [code, 0])),
    reciprocal: 1,
    conflict: 1
  });
  expect(report.findings).toMatchObject([
    {
      code: 'conflict',
      severity: 'error',
      subject: term('张仲景'),
      object: klass('R-09'),
      message: expect.stringContaining('corresponds indirectly'),
      suggestion: 'State both ways that “R-09 医学史” is broader than “张仲景” (broadMatch).'
    }
  ]);
});

test('coverage is counted by main class in schedule order, and "no match" apart from unmapped', async () => {
  const report = await json(buildReport(findings()));
  expect(report.coverage).toMatchObject([
    { name: 'R 医药', concepts: 2, mapped: 1, pairs: 1 },
    { name: 'U 交通运输', concepts: 3, mapped: 1, pairs: 1 }
  ]);
  expect(report.vocabularies[0]).toMatchObject({
    version: '2.0',
    concepts: 4,
    mapped: 2,
    noMatch: 1,
    open: 1
  });
  expect(report.unmapped.slice(0, 2)).toMatchObject([
    { name: '房车', noMatch: false },
    { name: '其他', noMatch: true }
  ]);
  expect(report.relations).toMatchObject({ closeMatch: 1, disputed: 1, broadMatch: 0 });
});

test('a flat scheme gathers its smallest tops in one row, and loses none', () => {
  const flat = classes(Array.from({ length: 100 }, (_, i) => `A${i} 类${i}`).join('\n'));
  const { rows } = buildReport(check(source, flat, [])).coverage;
  expect([rows.length, rows.at(-1)?.concepts]).toEqual([40, 61]);
});

test('a waived error stays in the report with its reason, and is no longer an error', async () => {
  const live = findings();
  const waiver = { reason: 'as printed', author: 'editor', date: '2026-03-01T08:00:00Z' };
  const report = buildReport(live, {
    waiverOf: (finding) => (finding === only(live, 'conflict') ? waiver : undefined)
  });
  expect([hasErrors(buildReport(live)), hasErrors(report)]).toEqual([true, false]);
  for (const format of ['text', 'html'] as const) {
    expect(await written(report, format)).toContain('Waived by editor on 2026-03-01: as printed');
  }
});

test('the history holds both end days, and counts by author what was automatic or undone', async () => {
  const [before, after] = [disputed('张仲景', 'R-09'), agreed('张仲景', 'broadMatch', 'R-09')];
  const action = (day: number, more: Partial<Action> = {}): Action => ({
    date: `2026-03-0${day}T18:00:00Z`,
    author: 'editor',
    description: phrase('Refined', '细化'),
    pairs: day,
    automatic: false,
    undone: false,
    ...more
  });
  const history = [
    action(1),
    action(2, { changes: [{ ...before, before, after }] }),
    action(3, { automatic: true }),
    action(4, { undone: true }),
    action(5)
  ];
  const report = await json(
    buildReport(findings(), { history, from: '2026-03-02', to: '2026-03-04' })
  );
  expect(report.authors).toEqual([
    { author: 'editor', actions: 3, byHand: 2, automatic: 3, undone: 4 }
  ]);
  expect(report.history[0].changes).toMatchObject([
    { before: 'closeMatch, nonCloseMatch back', after: 'broadMatch' }
  ]);
});

test('the text ends with the totals in the language asked for', async () => {
  const report = buildReport(findings());
  expect(await written(report, 'text')).toMatch(
    /conflict +1\n[^]*1 error, 0 warnings, 0 notices\.\n$/
  );
  expect(await written(report, 'text', 'zh')).toMatch(/错误 1 项，警告 0 项，提示 0 项。\n$/);
});

test('markup in a label, a title or a name stays text, and the page fetches nothing', async () => {
  const name = '<img src="x">&';
  const history = [
    {
      date: '2026-03-01',
      author: name,
      description: phrase(name, name),
      pairs: 0,
      automatic: false,
      undone: false
    }
  ];
  const live = check({ ...terms(`${name}\n${name}2`), title: name }, classes(`R ${name}`), [
    disputed(name, 'R')
  ]);
  const page = await written(buildReport(live, { history }), 'html');
  expect(page).toContain('&lt;img src=&quot;x&quot;&gt;&amp;');
  expect(page).not.toMatch(/<img|<script|<link|url\(/);
});

test('a long list is folded but holds every finding', async () => {
  const names = Array.from({ length: 1200 }, (_, i) => `词${i}`);
  const page = await written(
    buildReport(
      check(
        terms(names.join('\n')),
        target,
        names.map((name) => disputed(name, 'R'))
      )
    ),
    'html'
  );
  const rowsIn = (text: string) => text.match(/State both ways/g)?.length;
  expect([rowsIn(page.slice(0, page.indexOf('<details>'))), rowsIn(page)]).toEqual([6, 1200]);
});

test('the workbook has the findings with their cures, in Chinese', async () => {
  const sheets = await readExcelFile(await bytes(buildReport(findings()), 'xlsx', 'zh'));
  const row = sheets.find(({ sheet }) => sheet === '发现的问题')?.data[1];
  expect(row).toEqual(
    expect.arrayContaining([
      'conflict',
      '张仲景',
      'R-09 医学史',
      '很可能',
      '双向声明：“R-09 医学史”是“张仲景”的上位概念（上位映射）。'
    ])
  );
});

test('the report on one vocabulary says nothing about coverage', async () => {
  const report = buildReport(checkAlone(new Graph(), source, []));
  expect(Object.keys(await json(report))).not.toContain('coverage');
  expect(await written(report, 'html')).toContain('Nothing was found.');
});

test('a file name picks the format', () => {
  expect(['a.HTM', 'a.xlsx', 'a.pdf'].map(reportFormatOf)).toEqual(['html', 'xlsx', undefined]);
});
