import { C } from '../support/schemes.js';
import { download, expect, test, visit } from './workbench.js';

const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';

test('each count before publishing opens its list', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/export`);
  await page.getByRole('link', { name: 'Pairs in conflict: 1' }).click();
  await expect(page).toHaveURL(/mappings\?state=conflict/);
  await expect(page.locator('tbody tr')).toHaveCount(1);
});

test('a set is described, moved, exported one way in ASCII, and compared', async ({
  page,
  server: { folder },
  workspace
}) => {
  const address = workspace(folder.file('words.csv', '主题词,分类号\n张仲景,R-09\n客车,G250'));
  await visit(page, `${address}/export`);
  const earlier = folder.file('earlier.sssom.tsv', await download(page, 'Mapping set', 'sssom'));
  await expect(page.getByRole('region', { name: 'Mapping set' })).toContainText('ASCII');

  const before = page.getByRole('region', { name: 'Before publishing' });
  await expect(before).toContainText('no licence');
  await page.getByLabel('Licence').fill('CC BY');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('alert')).toContainText('is no IRI');
  await page.getByLabel('Licence').fill(CC_BY);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(before).not.toContainText('no licence');

  await page.getByLabel('New base for the IRIs of words').fill('https://library.example/words');
  await page.getByRole('button', { name: 'Move the IRIs' }).first().click();
  await expect(before).not.toContainText('The IRIs of words are still');

  await page.getByLabel('Direction').selectOption('target');
  await page.getByLabel('ASCII').check();
  const set = await download(page, 'Mapping set', 'sssom');
  expect(set).toContain(`#license: ${CC_BY}`);
  expect(set).toContain('words: https://library.example/words#');
  expect(set.match(/^classes:\S+\t.*\twords:%/gm)).toHaveLength(2);

  await visit(page, `${address}/manage`);
  const table = 'subject_id\tpredicate_id\tobject_id\nw:客车\tskos:relatedMatch\tc:X17\n';
  const metadata = `curie_map:\n  w: https://library.example/words#\n  c: ${C}\nmapping_set_title: Coaches\n`;
  await page
    .getByRole('group', { name: 'A mapping file' })
    .locator('input[type=file]')
    .setInputFiles([folder.file('more.sssom.tsv', table), folder.file('more.sssom.yml', metadata)]);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByRole('main')).toContainText('New statements: 1');

  await visit(page, `${address}/export`);
  await expect(page.getByLabel('Title')).toHaveValue('Coaches');
  await page.getByLabel('Compare with an earlier export').check();
  await page
    .getByRole('group', { name: 'The other mapping set' })
    .locator('input[type=file]')
    .setInputFiles(earlier);
  await expect(page.getByRole('region', { name: 'Reconciliation report' })).toContainText('张仲景');
  const { comparison } = JSON.parse(await download(page, 'Reconciliation report', 'json'));
  expect(comparison).toMatchObject({ unchanged: 2, added: [{ target: `${C}X17` }], removed: [] });
});

test('a set in plain SKOS has no CNKOS relation', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/export`);
  expect(await download(page, 'Mapping set', 'turtle')).toContain('nonCloseMatch');
  await page.getByLabel('Plain SKOS').check();
  const plain = await download(page, 'Mapping set', 'turtle');
  expect(plain).toContain('closeMatch');
  expect(plain).not.toContain('nonCloseMatch');
});
