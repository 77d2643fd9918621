import { C, CLASSES, T, TERMS, turtle } from '../support/schemes.js';
import { decideBy, download, expect, test, visit } from './workbench.js';

const file = (name, text) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(text)
});
const picker = (page, name) => page.getByRole('group', { name });
const choose = (page, name, chosen) =>
  picker(page, name).locator('input[type=file]').setInputFiles(chosen);

async function create(page, name) {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByRole('button', { name: 'Create' }).click();
}

test('张仲景 and R-09 go from upload through refinement to download', async ({ page, server }) => {
  await visit(page, server.address.replace('127.0.0.1', 'localhost'));
  await choose(page, 'Source', file('主题词.ttl', TERMS));
  await choose(page, 'Target', file('分类法.ttl', CLASSES));
  await expect(picker(page, 'Target')).toContainText('医学史');
  await create(page, '中国分类主题词表');
  await expect(page.getByRole('heading', { name: /is ready. Pairs: 5/ })).toBeVisible();
  await page.getByRole('link', { name: 'Open the workspace' }).click();

  await page.getByRole('link', { name: /^Conflict/ }).click();
  const said = page.getByRole('list', { name: 'What each side says' });
  await expect(said).toContainText('张仲景(150-219) closeMatch R-09 医学史');
  await expect(said).toContainText('R-09 医学史 nonCloseMatch 张仲景(150-219)');
  await page
    .getByRole('button', { name: /^broadMatch\s*R-09 医学史 is broader than 张仲景/ })
    .click();
  await expect(page.getByText('Nothing is left in this queue.')).toBeVisible();

  await page.getByRole('link', { name: 'Report and export' }).click();
  const rows = (await download(page, 'Mapping set', 'sssom'))
    .split('\n')
    .filter((row) => row.includes('zhang'));
  expect(rows).toHaveLength(2);
  expect(rows).toContainEqual(expect.stringMatching(/^\w+:zhang\t.*skos:broadMatch\t\w+:R-09\t/));
  expect(rows).toContainEqual(expect.stringMatching(/^\w+:R-09\t.*skos:narrowMatch\t\w+:zhang\t/));
  expect(await download(page, /^Target/, 'ntriples')).toContain(
    `<${C}R-09> <http://www.w3.org/2004/02/skos/core#narrowMatch> <${T}zhang>`
  );
  expect(JSON.parse(await download(page, 'Reconciliation report', 'json')).summary).toMatchObject({
    conflict: 0,
    reciprocal: 2
  });
});

test('a malformed file gets a message with its name and line, and no workspace is made', async ({
  page
}) => {
  await visit(page, '/');
  await choose(
    page,
    'Source',
    file('broken.ttl', turtle('t:a a skos:Concept ;\n  skos:prefLabel ?? .'))
  );
  await choose(page, 'Target', file('classes.ttl', CLASSES));
  await create(page, 'never');
  await expect(
    page.getByRole('alert').filter({ hasText: 'broken.ttl, line 6:' }).last()
  ).toBeVisible();
  await visit(page, '/');
  await expect(page.getByRole('link', { name: /^sample/ })).toBeVisible();
  await expect(page.getByRole('link', { name: /^never/ })).toHaveCount(0);
});

test('the columns of an unknown table are assigned in the preview', async ({ page }) => {
  await visit(page, '/');
  await choose(page, 'Source', file('terms.csv', '甲,乙\n传声器,话筒\n客车,大巴\n'));
  await choose(page, 'Target', file('classes.ttl', CLASSES));
  await picker(page, 'Source').getByLabel('Column 1').selectOption('label');
  await picker(page, 'Source').getByLabel('Column 2').selectOption('alt');
  await create(page, 'from a table');
  await page.getByRole('link', { name: 'Open the workspace' }).click();
  await page.getByRole('link', { name: 'Map', exact: true }).click();
  await page.getByRole('combobox', { name: 'Search the source' }).fill('话筒');
  await expect(page.getByRole('option')).toHaveText(['传声器']);
});

test('a pattern is previewed, applied as one action and undone from the history', async ({
  page,
  workspace
}) => {
  const address = workspace('mappings/sample-terms.ttl', 'mappings/sample-classes.ttl');
  await visit(page, `${address}/findings?code=conflict&view=patterns`);
  const first = page.getByRole('row').nth(1);
  const [count, before] = [
    await first.getByRole('cell').first().innerText(),
    await page.getByRole('row').count()
  ];
  await first.getByRole('button', { name: 'Preview' }).click();
  await expect(page.getByRole('dialog')).toContainText(`To change: ${count}.`);
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByRole('row')).toHaveCount(before - 1);
  await page.getByRole('link', { name: 'History' }).click();
  const entry = page.getByRole('row', { name: /Applied suggested cures.*automatic/ });
  await entry.getByRole('button', { name: 'Undo' }).click();
  await expect(entry).toContainText('undone by #3');
  await page.goBack();
  await expect(page.getByRole('row')).toHaveCount(before);
});

test('a new edition is previewed, applied and reviewed', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/manage`);
  await choose(
    page,
    'The new edition',
    file('next.ttl', CLASSES.replace('"客车"@zh', '"载客汽车与专用汽车"@zh'))
  );
  await page.getByRole('button', { name: 'Preview the changes' }).click();
  await page.getByText('Renamed 1').click();
  await expect(page.getByText('U469.1 客车 → U469.1 载客汽车与专用汽车')).toBeVisible();
  await page.getByRole('button', { name: 'Upgrade' }).click();
  await page.getByRole('link', { name: 'Review the queue' }).click();
  await expect(page.locator('[data-place]')).toHaveText('1 / 2');
  await decideBy(page, 'b', 'broadMatch U469.1 载客汽车与专用汽车');
  await expect(page.locator('[data-place]')).toHaveText('1 / 1');
});
