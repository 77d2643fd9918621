import AxeBuilder from '@axe-core/playwright';
import { C, CLASSES, T, TERMS } from '../support/schemes.js';
import { decideBy, download, expect, test, visit } from './workbench.js';

const SAMPLE = 'https://example.org/duizhao/sample-';
const pair = new URLSearchParams({ source: `${SAMPLE}terms#S002`, target: `${SAMPLE}classes#B81` });

/** Each screen, with words that it shows in English and in Chinese. */
const SCREENS = [
  ['/', 'New workspace', '新建工作区'],
  ['/w/sample', 'What to do next', '下一步'],
  [`/w/sample/map?${pair}`, 'Used for', '论理学'],
  ['/w/sample/proposals', 'Coming up', '接下来'],
  ['/w/sample/proposals?view=table', 'Proposed class', '建议类目'],
  ['/w/sample/findings', 'Apply the cure', '采用建议'],
  ['/w/sample/findings?view=patterns', 'Would become', '将改为'],
  ['/w/sample/findings/sheet', 'On confirming', '确认后'],
  ['/w/sample/findings/sample', 'No sample has been drawn', '还没有抽过样本'],
  ['/w/sample/mappings', 'Export these', '导出这些映射'],
  ['/w/sample/history?action=1', 'Imported sample-terms.ttl', '导入 sample-terms.ttl'],
  ['/w/sample/export', 'Reconciliation report', '核对报告'],
  ['/w/sample/manage', 'What was imported', '导入情况'],
  ['/w/nowhere', 'There is no workspace of that name.', '没有这个名称的工作区。']
];

for (const [locale, colorScheme, column] of [
  ['en-GB', 'light', 1],
  ['zh-CN', 'dark', 2]
] as const) {
  test.describe(`in ${locale}, ${colorScheme}`, () => {
    test.use({ locale, colorScheme });
    for (const screen of SCREENS) {
      test(`${screen[0].slice(0, 40)} speaks the language, fits the window and passes axe`, async ({
        page
      }) => {
        await visit(page, screen[0]);
        await expect(page.getByText(screen[column]).first()).toBeVisible();
        await expect(page.getByText(/Loading…|is looking…|正在加载|正在查找/)).toHaveCount(0);
        await expect(page.locator('html')).toHaveAttribute('lang', column === 1 ? 'en' : 'zh-Hans');
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          1280
        );
        const { violations } = await new AxeBuilder({ page }).analyze();
        const serious = violations.filter(
          ({ impact }) => impact === 'serious' || impact === 'critical'
        );
        expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      });
    }
  });
}

test('the language and the theme can be switched, and stay so', async ({ page }) => {
  await visit(page, '/w/sample');
  await page.getByRole('button', { name: 'Light or dark' }).click();
  await page.getByRole('button', { name: '中文' }).click();
  await expect(page.getByText('下一步')).toBeVisible();
  await page.reload();
  await expect(page.getByText('下一步')).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the map of the classification zooms, its figures open queues, and Back returns', async ({
  page,
  workspace
}) => {
  await visit(page, workspace());
  await page.getByRole('link', { name: /^U469 各种汽车/ }).click();
  await expect(page.getByRole('link', { name: /^U469.1 客车/ })).toBeVisible();
  await page.getByRole('link', { name: 'Mappings 2' }).click();
  await expect(page.getByRole('row')).toHaveCount(3);
  await page.goBack();
  await page.goBack();
  await expect(page.getByRole('link', { name: /^R 医药、卫生/ })).toBeVisible();
});

test('labels, notes and names with markup stay text', async ({ page, workspace, server }) => {
  const markup = '<img src=x onerror=alert(1)><b>粗</b>';
  const address = workspace(
    server.folder.file(
      'marked-terms.ttl',
      TERMS.replace('"张仲景(150-219)"', `"${markup}"`).replace('"设计"', `"${markup}设计"`)
    ),
    server.folder.file('marked-classes.ttl', CLASSES.replace('"医药、卫生"', `"${markup}"`))
  );
  const map = `/map?${new URLSearchParams({ source: `${T}zhang`, target: `${C}R-09` })}`;
  await visit(page, address + map);
  await page.keyboard.press('t');
  await page.keyboard.insertText(markup);
  await decideBy(page, 'Enter', markup);
  for (const screen of [
    '',
    map,
    '/proposals?view=table',
    '/findings',
    '/findings?view=patterns',
    '/mappings',
    '/history?action=2'
  ]) {
    await visit(page, address + screen);
    await expect(page.getByRole('main')).toContainText(markup);
    await expect(page.locator('main img, main b')).toHaveCount(0);
  }
  await visit(page, `${address}/export`);
  const report = await download(page, 'Reconciliation report', 'html');
  expect(report).toContain('&lt;img');
  expect(report).not.toContain('<img src=x');
});

test('a click on another screen is not lost when the matcher finishes meanwhile', async ({
  page,
  workspace
}) => {
  const address = workspace();
  let release;
  const clicked = new Promise((resolve) => (release = resolve));
  await page.route(/api\/jobs/, (route) => clicked.then(() => route.continue()));
  await page.route(/history\/__data/, async (route) => {
    release();
    await expect(page.getByRole('progressbar')).toHaveCount(0, { timeout: 60_000 });
    await route.continue();
  });
  await visit(page, address);
  await page.getByRole('link', { name: 'History' }).click();
  await expect(page.getByRole('heading', { name: 'History' })).toBeVisible({ timeout: 60_000 });
});
