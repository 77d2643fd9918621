import { SCHEDULE, STRINGS } from '../support/schedule.js';
import { T } from '../support/schemes.js';
import {
  button,
  decideBy,
  decideWith,
  dialog,
  download,
  expect,
  mapOf,
  region,
  rows,
  test as base,
  visit
} from './workbench.js';

const test = base.extend({
  address: ({ server: { folder }, workspace }, use) =>
    use(workspace(folder.file('strings.ttl', STRINGS), folder.file('schedule.ttl', SCHEDULE)))
});

const field = (page) => dialog(page).getByRole('textbox', { name: 'Class number' });

test('a string is offered its number, which is corrected, undone and exported', async ({
  page,
  address
}) => {
  await visit(page, `${address}/map?${new URLSearchParams({ source: `${T}chinese` })}`);
  await button(page, 'Use R-092…').click();
  await expect(field(page)).toHaveValue('R-092');
  await decideWith(page, 'Save', '医学史-中国 broadMatch R-09 医学史, as R-092');
  const pair = region(page, 'The pair');
  await expect(pair).toContainText(/R-092 =\s+R-09 医学史\s+\+ 2\s+中国\s+世界地区表/);

  await page.keyboard.press('=');
  await field(page).fill('R-092(2');
  await expect(dialog(page)).toContainText('not explained');
  await button(dialog(page), 'Save').click();
  await expect(dialog(page)).toContainText('R-092(2 is no class number');
  await field(page).fill('R-092=4');
  await expect(dialog(page)).toContainText(/隋唐至清前期\s+中国时代表\s+or.*近代/s);
  await dialog(page).getByRole('combobox', { name: 'Find an auxiliary entry' }).fill('教材');
  await page.getByRole('option', { name: /-43 教材/ }).click();
  await expect(field(page)).toHaveValue('R-092=4-43');
  await decideWith(page, 'Save', 'Class number R-092=4-43');
  await decideBy(page, 'u', 'R-092=4');

  await page.keyboard.press('=');
  await expect(field(page)).toHaveValue('R-092');
  await field(page).fill('R-09712');
  await decideBy(page, 'Enter', 'Class number R-097.12');
  await decideBy(page, 'u', 'R-097.12');

  await visit(page, `${address}/mappings?text=R-092`);
  await expect(rows(page)).toHaveText([/R-092 =\s+R-09 医学史/]);
  await visit(page, `${address}/export`);
  expect(await download(page, /mapping set/i, 'sssom')).toMatch(/given_number=R-092\b(?!%)/);
});

test('combining a class with auxiliary entries maps to the class that exists', async ({
  page,
  address
}) => {
  await visit(page, `${address}/${mapOf('textbook', 'R')}`);
  await button(page, 'Combine…').click();
  await dialog(page).getByLabel('Add to R 医药、卫生').check();
  await dialog(page).getByRole('combobox', { name: 'Find a concept to add' }).fill('-09');
  await page.getByRole('option', { name: /-09 历史/ }).click();
  await expect(field(page)).toHaveValue('R-09');
  await dialog(page).getByRole('combobox', { name: 'Find an auxiliary entry' }).fill('日本');
  await page.getByRole('option', { name: /313 日本\s+世界地区表/ }).click();
  await expect(field(page)).toHaveValue('R-093.13');
  await expect(dialog(page)).toContainText('goes to the class that exists: R-09 医学史');
  await decideWith(page, 'Save', 'R-09 医学史, as R-093.13');
  await expect(page).toHaveURL(/R-09$/);

  await page.getByRole('combobox', { name: 'Search the target' }).fill('T1123（313）');
  await expect(page.getByRole('option')).toHaveText([/亚洲军事地理\s+\+ \(313\)\s+日本/]);
});
