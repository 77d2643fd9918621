import { readFileSync } from 'node:fs';
import { book, fieldsIn, joined, term, TERM_RECORDS } from '../support/marc.js';
import { CLASSES, TERMS, turtle } from '../support/schemes.js';
import {
  button,
  decideBy,
  dialog,
  expect,
  region,
  rows,
  test,
  visit,
  visitProposed
} from './workbench.js';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content)
});

test('a GBK .iso file is previewed, mapped and exported with its new class number', async ({
  page
}) => {
  const records = [
    ...TERM_RECORDS.slice(0, 4),
    term('S5', '250 ##$a图书馆学', '801 #0$aCN', '920 ##$a馆学')
  ];
  await visit(page, '/');
  const [source, target] = ['Source', 'Target'].map((name) => page.getByRole('group', { name }));
  await target.locator('input[type=file]').setInputFiles(file('clc.ttl', CLASSES));
  await source.locator('input[type=file]').setInputFiles(file('cct.iso', joined(records, '\r\n')));
  await expect(rows(source).filter({ hasText: '$aR-09 $v5' })).toContainText('CLC number: R-09');
  await expect(source.getByLabel('Encoding')).toContainText('GB18030');
  await source.getByLabel('Record', { exact: true }).selectOption('Record 5');
  await source.getByLabel('Field 920').selectOption('alt');
  await expect(rows(source).filter({ hasText: '$a馆学' })).toContainText('(used for): 馆学');
  await page.getByLabel('Name', { exact: true }).fill('from-marc');
  await button(page, 'Create').click();
  await expect(page.getByRole('heading', { name: 'from-marc is ready. Pairs: 4.' })).toBeVisible();

  await visitProposed(page, '/w/from-marc', 'proposals');
  await expect(page.getByRole('main')).toContainText('G250 图书馆学');
  await decideBy(page, 'Enter', 'G250');

  await visit(page, '/w/from-marc/export');
  const section = region(page, /MARC records/);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(section, 'Download').click()
  ]);
  const bytes = readFileSync(await download.path());
  expect(download.suggestedFilename()).toBe('from-marc-source.iso');
  expect([fieldsIn(bytes, '690').S5, fieldsIn(bytes, '920').S5]).toEqual([
    ['$aG250$v5'],
    ['$a馆学']
  ]);
  const untouched = joined(records.slice(0, 4), '\r\n');
  expect(bytes.subarray(0, untouched.length).equals(untouched)).toBe(true);
  await expect(section).toContainText('class numbers added (1, such as 图书馆学 G250)');
});

test('a catalogue gives evidence for a proposal and against a mapping, until it is removed', async ({
  page,
  workspace,
  server
}) => {
  const terms =
    TERMS + turtle('t:herb a skos:Concept ; skos:prefLabel "本草"@zh ; skos:closeMatch c:G250 .');
  const address = workspace(server.folder.file('with-herb.ttl', terms));
  const books = Array.from({ length: 40 }, (_, i) =>
    i < 10
      ? book(i, '606 0#$a设计', `686 ##$a${i < 8 ? 'U469' : 'X17'}`)
      : book(i, '606 0#$a本草', '686 ##$aR')
  );
  await visit(page, `${address}/manage`);
  const section = region(page, 'Catalogues');
  await section.locator('input[type=file]').setInputFiles(file('books.iso', joined(books)));
  await expect(section).toContainText('The counts of books.iso are now evidence');
  await section.getByText('Read books.iso another way').click();
  await section.getByLabel('Columns, or MARC fields').fill('686=classNumber');
  await button(section, 'Count again').click();
  await expect(section).toContainText('replace those of books.iso');
  await expect(section).toContainText('counted 40');

  const candidates = async () =>
    (
      await page.request.get(
        `${address}/desk/candidates?${new URLSearchParams({ side: 'source', iri: 'https://example.org/terms#design' })}`
      )
    ).text();
  expect(await candidates()).toContain('used with U469 in 8 of 10 records');
  await expect(async () => {
    await visit(page, `${address}/findings?code=outlier&view=review`);
    await expect(page.getByRole('main')).toContainText(
      'in 0 of 30 records, and with “R 医药、卫生” in 30',
      { timeout: 1000 }
    );
  }).toPass({ timeout: 60_000 });

  await visit(page, `${address}/manage`);
  await button(section, 'Remove books.iso').click();
  await button(dialog(page), 'Remove').click();
  await expect(section).not.toContainText('counted 40');
  expect(await candidates()).not.toContain('catalogue');
});
