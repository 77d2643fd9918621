import {
  button,
  decideBy,
  decideWith,
  dialog,
  expect,
  link,
  mapOf,
  place,
  rows,
  settled,
  test,
  visit
} from './workbench.js';

const row = (page, text) => rows(page).filter({ hasText: text });
const facets = (page) => page.getByRole('navigation', { name: 'Facets' });
const day = (days) => new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv');

async function rename(page, name) {
  await page.getByTitle('Your name in the history').click();
  await dialog(page).getByRole('textbox').fill(name);
  await button(dialog(page), 'Save').click();
  await expect(button(page, name)).toBeVisible();
}

async function decideAsMapper(page, address, key) {
  await visit(page, `${address}/${mapOf('library', 'G250')}`);
  await rename(page, 'mapper1');
  await decideBy(page, key, 'Saved');
}

test('a long list turns pages, jumps to one, and sorts by every column', async ({
  page,
  disputed
}) => {
  await visit(page, `${disputed(40, 3)}/mappings`);
  await button(page, 'Next').click();
  await expect(place(page)).toHaveText('51–100 / 120');
  await page.getByLabel('Page', { exact: true }).fill('9');
  await page.keyboard.press('Enter');
  await expect(place(page)).toHaveText('101–120 / 120');
  await button(page, 'Previous').click();
  await expect(place(page)).toHaveText('51–100 / 120');
  const headers = page.getByRole('columnheader').filter({ has: page.getByRole('link') });
  for (const header of await headers.all()) {
    await header.getByRole('link').click();
    await expect(header).toHaveAttribute('aria-sort', 'ascending');
    await expect(place(page)).toHaveText('1–50 / 120');
  }
  for (const [order, first] of [
    ['ascending', 'A10'],
    ['descending', 'A49']
  ]) {
    await headers.nth(2).getByRole('link').click();
    await expect(headers.nth(2)).toHaveAttribute('aria-sort', order);
    await expect(rows(page).first()).toContainText(first);
  }
});

test('a row is changed, flagged, noted, opened and removed where it stands', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/mappings`);
  await row(page, '张仲景').getByRole('combobox').selectOption('broadMatch');
  await expect(page.getByRole('status')).toContainText('张仲景(150-219) broadMatch');
  await settled(page);
  await decideWith(page, /^Flag 卧铺客车/, '卧铺客车');
  await link(facets(page), 'Flagged for later').click();
  await expect(rows(page)).toHaveText([/卧铺客车/]);
  await button(page, 'Note').click();
  await dialog(page).getByRole('textbox').fill('Ask the editors');
  await decideWith(page, 'Save', 'Note on 卧铺客车');
  await expect(rows(page)).toContainText('Ask the editors');
  await button(page, 'Open in the map').click();
  await expect(button(page, 'Flag')).toHaveAttribute('aria-pressed', 'true');
  await page.goBack();
  await button(page, 'Flag').click();
  await link(page, 'Show all').click();
  await row(page, '轿车').getByRole('cell').nth(3).click();
  await decideWith(page, 'Remove', 'Removed 轿车');
  await expect(rows(page)).toHaveCount(4);
});

test('each filter and facet narrows the list, and goes with it to the export', async ({
  page,
  workspace
}) => {
  const address = workspace();
  await decideAsMapper(page, address, 'e');
  const fill = (label, text) => () => page.getByLabel(label, { exact: true }).fill(text);
  const pick = (label, value) => () => page.getByLabel(label, { exact: true }).selectOption(value);
  const follow = (name) => () => link(facets(page), name).click();
  const type = (label, text) => () => fill(label, text)().then(() => page.keyboard.press('Enter'));
  for (const [use, found] of [
    [type('Containing', '卧铺'), [/卧铺客车/]],
    [type('Within class', 'R'), [/医学史/, /张仲景/]],
    [pick('Author', 'mapper1'), [/图书馆学/]],
    [fill('From', day(-1)), [/图书馆学/]],
    [fill('Until', day(-2)), []],
    [pick('Confidence ≤', '0.5'), []],
    [follow('Mine'), [/图书馆学/]],
    [follow(/^Conflict/), [/张仲景/]],
    [follow(/^exactMatch/), [/图书馆学/]],
    [follow(/^Decided by a person/), [/图书馆学/]],
    [follow(/^Awaiting review/), [/图书馆学/]],
    [follow(/^Person/), [/张仲景/]]
  ]) {
    await visit(page, `${address}/mappings`);
    await use();
    await expect(rows(page)).toHaveText(found);
  }
  await link(page, 'Export these').click();
  await expect(page).toHaveURL(/export\?kind=person/);
  await page.getByTitle('Remove this filter').click();
  await expect(page).toHaveURL(/export$/);
});

test('alone, nobody is offered their own decision for approval; a colleague returns or approves it', async ({
  page,
  workspace
}) => {
  const address = workspace();
  await decideAsMapper(page, address, 'c');
  await expect(button(page, 'Approve')).toHaveCount(0);
  await visit(page, `${address}/mappings?origin=decided`);
  await expect(button(page, 'Approve')).toHaveCount(0);
  await rename(page, 'reviewer1');
  await decideWith(page, 'Approve', 'Approved');
  await button(page, 'Return…').click();
  await dialog(page).getByRole('textbox').fill('Too wide');
  await decideWith(page, 'Return', 'Returned');
  await rename(page, 'mapper1');
  await visit(page, `${address}/mappings`);
  await link(facets(page), 'Returned to me').click();
  await expect(rows(page)).toHaveText([/图书馆学.*Too wide/s]);
});

test('the history is searched, opened, undone and redone', async ({ page, workspace }) => {
  const address = workspace();
  await decideAsMapper(page, address, 'c');
  await link(page, 'History').click();
  await page.getByLabel('Author').selectOption('mapper1');
  await expect(rows(page)).toHaveText([/图书馆学/]);
  await page.getByLabel('From').fill(day(2));
  await expect(rows(page)).toHaveText([/No action fits/]);
  await visit(page, `${address}/history`);
  await page.getByLabel('Containing').fill('图书');
  await page.keyboard.press('Enter');
  await expect(rows(page)).toHaveCount(1);
  await button(rows(page), 'Undo').click();
  await button(rows(page), 'Redo').click();
  await expect(page.getByRole('status')).toContainText('Saved: 图书馆学');
  await settled(page);
  await rows(page).last().getByRole('link').click();
  await link(page, '图书馆学 ↔ G250 图书馆学').click();
  await expect(button(page, /^closeMatch/)).toHaveAttribute('aria-pressed', 'true');
});
