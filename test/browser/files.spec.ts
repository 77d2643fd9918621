import { readFileSync } from 'node:fs';
import { CLASSES, TERMS } from '../support/schemes.js';
import {
  button,
  decideBy,
  decideWith,
  dialog,
  download,
  expect,
  link,
  mapOf,
  region,
  rows,
  test,
  visit
} from './workbench.js';

async function upload(page, name, path) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, name).click()
  ]);
  await chooser.setFiles(path);
}

async function answer(page, confirm, name?) {
  if (name) await dialog(page).getByRole('textbox').fill(name);
  await button(dialog(page), confirm).click();
}

test('a table goes to a colleague and comes back, beside a change made here', async ({
  page,
  workspace,
  server
}) => {
  const address = workspace();
  await visit(page, `${address}/export`);
  const tables = region(page, 'Tables for people');
  await tables.getByLabel('Language').selectOption('zh');
  await page.getByLabel('Approved mappings only').check();
  await expect(page).toHaveURL(/approved/);
  await page.getByLabel('Approved mappings only').uncheck();
  await expect(page).toHaveURL(/export$/);
  expect(await download(page, 'Tables for people', 'html')).toContain('<h1>分类号—主题词对应表');
  await tables.getByLabel('Table').selectOption('by-term');
  const table = await download(page, 'Tables for people', 'csv');
  const revised = table.replace(/^((?:客车|医学史),.*?)近似映射/gm, '$1准确映射');
  await visit(page, `${address}/${mapOf('history', 'R-09')}`);
  await decideBy(page, 'r', 'Saved');

  await link(page, 'Report and export').click();
  await upload(page, 'Load a table…', server.folder.file('revised.csv', revised));
  await expect(rows(dialog(page))).toHaveText([
    /医学史.*Changed here meanwhile/s,
    /客车.*Will be applied/s
  ]);
  await page.getByLabel('Who revised it').fill('colleague');
  await decideWith(page, /^Apply 1/, 'revised.csv');
  await visit(page, `${address}/mappings?author=colleague`);
  await expect(rows(page)).toHaveText([/客车.*exactMatch/s]);
});

test('the options of the export screen reach the files', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/${mapOf('design', 'X17')}`);
  await decideBy(page, 'x', 'Rejected');
  await link(page, 'Report and export').click();
  const report = region(page, 'Reconciliation report');
  await report.getByLabel('Language').selectOption('zh');
  await report.getByLabel('Changes from').fill('2001-01-01');
  await report.getByLabel('Changes until').fill('2001-12-31');
  expect(await download(page, 'Reconciliation report', 'html')).toContain(
    '2001-01-01 至 2001-12-31'
  );
  await page.getByLabel('Rejections too').check();
  expect(await download(page, 'Mapping set', 'sssom')).toMatch(/design.*\tNot\t/);
  expect(await download(page, /^Source/, 'turtle')).toContain('PersonConcept');
  await page.getByLabel('Plain SKOS').check();
  expect(await download(page, /^Source/, 'turtle')).not.toContain('PersonConcept');
  await page.getByLabel('Approved mappings only').check();
  await expect(page).toHaveURL(/review=approved/);
  expect(await download(page, 'Mapping set', 'sssom')).not.toContain('zhang');
});

test('a workspace is renamed, copied, deleted and restored with its decisions', async ({
  page,
  workspace,
  server
}) => {
  const address = workspace();
  await visit(page, `${address}/${mapOf('design', 'X17')}`);
  await decideBy(page, 'r', 'Saved');
  await link(page, 'Files').click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download a backup').click()
  ]);
  const backup = server.folder.file('saved.backup', readFileSync(await file.path()));
  await link(page, 'Duizhao').click();
  const done = (text) => expect(page.getByRole('status')).toContainText(text);
  const ask = (name, verb) => button(page.getByRole('group', { name, exact: true }), verb).click();

  await ask(address.slice(3), 'Rename…');
  await answer(page, 'Rename', '新名');
  await done('is now 新名');
  await ask('新名', 'Copy…');
  await answer(page, 'Copy');
  await done('新名-2 is ready');
  await ask('新名', 'Delete…');
  await answer(page, 'Delete');
  await done('among the backups');
  await page.getByText('Backups and deleted workspaces').click();
  const deleted = rows(page).filter({ hasText: /新名\s*Deleted workspace/ });
  await button(deleted, 'Restore…').click();
  await answer(page, 'Restore');
  await done('新名 is ready');
  await button(deleted, 'Delete for good…').click();
  await answer(page, 'Delete for good');
  await expect(deleted).toHaveCount(0);
  await upload(page, 'Restore from a file…', backup);
  await answer(page, 'Restore', 'uploaded');
  await done('uploaded is ready');
  for (const name of ['新名', '新名-2', 'uploaded']) {
    await visit(page, `/w/${name}/mappings?origin=decided`);
    await expect(rows(page)).toHaveText([/设计.*relatedMatch/s]);
  }
});

test('the files of a new workspace are swapped, added and dropped', async ({
  page,
  server: { folder }
}) => {
  await visit(page, '/');
  const group = (name) => page.getByRole('group', { name });
  const choose = (name, path) =>
    group(name).first().locator('input[type=file]').setInputFiles(path);
  await choose('Source', folder.file('schedule.ttl', CLASSES));
  await choose('Target', folder.file('words.ttl', TERMS));
  await button(page, 'Swap source and target').click();
  await expect(group('Source')).toContainText('words.ttl');
  await choose('Mappings', folder.file('pairs.csv', '主题词,分类号\n设计,X17'));
  await group('Mappings').getByLabel('Encoding').selectOption('gb18030');
  await expect(group('Mappings')).not.toContainText('设计');
  await button(page, 'Another mapping file').click();
  await expect(group('Mappings')).toHaveCount(2);
  await button(page, 'No mapping files').click();
  await page.getByLabel('Name', { exact: true }).fill('swapped');
  await button(page, 'Create').click();
  await expect(page.getByRole('heading', { name: 'swapped is ready. Pairs: 5.' })).toBeVisible();
  await button(page, 'Make another').click();
  await expect(button(page, 'Create')).toBeDisabled();
});
