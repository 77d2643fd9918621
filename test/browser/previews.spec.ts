import { readFileSync } from 'node:fs';
import * as excel from '@e965/xlsx';
import { C, T } from '../support/schemes.js';
import { download, expect, rows, test, visit } from './workbench.js';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content)
});
const picker = (page, name) => page.getByRole('group', { name });
const choose = (page, name, ...files) =>
  picker(page, name).locator('input[type=file]').setInputFiles(files);
const outcome = (page, name) => picker(page, name).getByRole('region', { name: 'What it gives' });

const TERMS = file('terms.csv', '范畴,词名称\n64,信贷\n,保险');
const CLASSES = file('trades.csv', 'code,name\nK,金融业\n64,货币金融\n641,银行');

async function create(page, name, pairs) {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(
    page.getByRole('heading', { name: `${name} is ready. Pairs: ${pairs}.` })
  ).toBeVisible();
}

test('the preview shows the tree, and follows the choices and the further files', async ({
  page
}) => {
  await visit(page, '/');
  await choose(page, 'Target', CLASSES);
  const tree = outcome(page, 'Target').locator('[data-depth]');
  await expect(tree.last()).toHaveAttribute('data-depth', '2');
  await picker(page, 'Target').getByLabel('Parents').selectOption('none');
  await expect(tree.last()).toHaveAttribute('data-depth', '0');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    picker(page, 'Target').getByRole('button', { name: 'Add a file to this side' }).click()
  ]);
  await chooser.setFiles(file('more.json', '[{"code": "L", "name": "房地产业"}]'));
  await expect(tree).toHaveText(['K 金融业', '64 货币金融', '641 银行', 'L 房地产业']);
  await page.getByRole('button', { name: 'Remove more.json' }).click();
  await expect(tree).toHaveCount(3);

  await choose(page, 'Source', TERMS);
  await expect(outcome(page, 'Source')).toContainText(
    '“信贷” means nearly the same as “64 货币金融”'
  );
  await picker(page, 'Source').getByLabel('Without a relation').selectOption('broadMatch');
  await expect(outcome(page, 'Source')).toContainText('“64 货币金融” is broader than “信贷”');
  await create(page, 'chosen', 1);
  await expect(page.getByRole('main')).toContainText('were read as broadMatch');
  await expect(page.getByRole('main')).not.toContainText('--');
});

test('two readings are offered, and the one taken is imported', async ({ page }) => {
  await visit(page, '/');
  await choose(page, 'Source', file('terms.txt', '陶艺\t制陶\n纺织\t织造'));
  await expect(picker(page, 'Source').getByRole('alert')).toContainText('more than one way');
  await page.getByRole('button', { name: 'column 2 = Term or caption' }).click();
  await expect(outcome(page, 'Source').locator('[data-depth]')).toHaveText(['制陶', '织造']);
  await choose(page, 'Target', CLASSES);
  await create(page, 'asked', 0);
});

test('a crosswalk is turned, and its unused rows are downloaded, mended and added', async ({
  page
}) => {
  await visit(page, '/');
  await choose(page, 'Source', file('terms.csv', '主题词\n信贷\n保险'));
  await choose(page, 'Target', CLASSES);
  await choose(
    page,
    'Mappings',
    file('walk.csv', '分类号,主题词,映射关系\n64,信贷,上位映射\nK,保检,上位映射')
  );
  await expect(outcome(page, 'Mappings')).toContainText('“信贷” is broader than “64 货币金融”');
  await page.getByLabel('Turn the direction').check();
  await expect(outcome(page, 'Mappings')).toContainText('“64 货币金融” is broader than “信贷”');
  await create(page, 'turned', 1);

  await visit(page, '/w/turned/manage');
  await page.getByText('Not used: 1').click();
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download these rows' }).click()
  ]);
  const book = excel.read(readFileSync(await saved.path()));
  book.Sheets[book.SheetNames[0]].B2 = { t: 's', v: '保险' };
  await choose(
    page,
    'A mapping file',
    file(saved.suggestedFilename(), excel.write(book, { type: 'buffer' }))
  );
  await expect(outcome(page, 'A mapping file')).toContainText('“K 金融业” is broader than “保险”');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByText('New statements: 1.')).toBeVisible();
});

test('what was said of the header is taken back, and a base gives the IRIs', async ({ page }) => {
  await visit(page, '/');
  await choose(page, 'Target', CLASSES);
  const tree = outcome(page, 'Target').locator('[data-depth]');
  await expect(tree).toHaveCount(3);
  await page.getByLabel('The first row is a header').uncheck();
  await expect(tree).toHaveCount(4);
  await page.getByRole('button', { name: 'Let Duizhao judge the columns' }).click();
  await expect(tree).toHaveCount(3);
  await page.getByLabel('The IRI to publish it under').fill('https://library.example/trades');
  await choose(page, 'Source', TERMS);
  await create(page, 'based', 1);
  await visit(page, '/w/based/export');
  expect(await download(page, 'Mapping set', 'sssom')).toContain('https://library.example/trades');
});

test('an SSSOM table gets its metadata afterwards, and all unused rows can be seen', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/manage`);
  const lines = Array.from({ length: 120 }, (_, i) => `w:design\tw:relation${i}\tc:X17\n`);
  const table = `subject_id\tpredicate_id\tobject_id\nw:biology\tskos:closeMatch\tc:X17\n${lines.join('')}`;
  await choose(page, 'A mapping file', file('set.sssom.tsv', table));
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Add its .sssom.yml' }).click()
  ]);
  await chooser.setFiles(file('set.sssom.yml', `curie_map:\n  w: ${T}\n  c: ${C}\n`));
  await expect(outcome(page, 'A mapping file')).toContainText('环境生物学');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByText('New statements: 1.')).toBeVisible();
  const unused = page.locator('details', { hasText: 'Not used: 120' }).last();
  await unused.locator('summary').last().click();
  await expect(rows(unused)).toHaveCount(100);
  await unused.getByRole('button', { name: 'Show more' }).click();
  await expect(rows(unused)).toHaveCount(120);
});

test('an import that is cancelled before the server has answered leaves no workspace', async ({
  page
}) => {
  const names = Array.from({ length: 60_000 }, (_, i) => `词${i}`);
  await visit(page, '/');
  await choose(page, 'Source', file('many.csv', `主题词\n${names.join('\n')}`));
  await choose(page, 'Target', CLASSES);
  await page.getByLabel('Name', { exact: true }).fill('cancelled');
  let answer;
  const clicked = new Promise((resolve) => (answer = resolve));
  await page.route('**/api/workspaces', (route) => clicked.then(() => route.continue()));
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  answer();
  await expect(page.getByText('Cancelled. Nothing was changed.')).toBeVisible();
  expect((await page.goto('/w/cancelled')).status()).toBe(404);
});
