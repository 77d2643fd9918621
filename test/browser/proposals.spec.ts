import { duizhao } from '../support/product.js';
import {
  button,
  decideBy,
  decideWith,
  dialog,
  expect,
  link,
  place,
  region,
  rows,
  SAMPLE,
  settled,
  test,
  visit,
  visitProposed
} from './workbench.js';

const term = (page) => region(page, 'The term').getByRole('heading').first();
const candidates = (page) => page.getByRole('list', { name: 'Candidates' });
const chosen = (page) => candidates(page).locator('> [aria-current=true]');
const coming = (page) => page.getByRole('list', { name: 'Coming up' }).locator('.grow');
const nameOf = async (locator) => (await locator.innerText()).trim().split(/\s/)[0];

test('a rejection moves neither the term nor the queue, so X then 0 marks the term in view', async ({
  page,
  workspace
}) => {
  await visitProposed(page, workspace(...SAMPLE), 'proposals');
  const [name, queue] = [await nameOf(term(page)), await coming(page).allInnerTexts()];
  await expect(chosen(page)).toBeVisible();
  await decideBy(page, 'x', `Rejected ${name}`);
  await expect(term(page)).toContainText(name);
  expect(await coming(page).allInnerTexts()).toEqual(queue);
  await decideBy(page, '0', `No match for ${name}`);
  await expect(term(page)).toContainText(queue[0]);
});

test('a term takes two classes, and is found again after the queue has gone on', async ({
  page,
  workspace
}) => {
  await visitProposed(page, workspace(...SAMPLE), 'proposals');
  const name = await nameOf(term(page));
  await decideWith(page, 'Accept and stay', `Saved: ${name}`);
  await expect(region(page, 'Present mappings').getByRole('listitem')).toHaveCount(1);
  await expect(button(page, 'No match')).toBeDisabled();
  await button(candidates(page), /./).nth(1).click();
  await expect(chosen(page).locator('kbd')).toHaveText('2');
  await decideWith(page, /^relatedMatch/, `${name} relatedMatch`);
  await expect(term(page)).not.toContainText(name);
  await button(page, 'Just decided').click();
  await expect(term(page)).toContainText(name);
  await expect(region(page, 'Present mappings').getByRole('listitem')).toHaveCount(2);
});

test('the buttons of the queue skip, go back, decide, undo and lead to the map', async ({
  page,
  workspace
}) => {
  await visitProposed(page, workspace(...SAMPLE), 'proposals');
  const [first, next] = [await nameOf(term(page)), await coming(page).allInnerTexts()];
  await button(page, 'Skip').click();
  await expect(term(page)).toContainText(next[0]);
  await button(page, 'Back').click();
  await expect(term(page)).toContainText(first);
  await coming(page).nth(1).click();
  await expect(term(page)).toContainText(next[1]);
  await decideWith(page, 'Accept', `Saved: ${next[1]}`);
  await decideWith(page, 'Reject', `Rejected ${next[2]}`);
  await decideWith(page, 'No match', `No match for ${next[2]}`);
  await decideWith(page, 'Undo', 'Undid: No match');
  await expect(term(page)).toContainText(next[2]);
  await decideWith(page, 'Redo', 'Saved: No match');
  const last = await nameOf(term(page));
  await button(page, 'Open in the map').click();
  await expect(page.getByRole('heading', { name: `Proposals for ${last}` })).toBeVisible();
});

test('classes are browsed beside the candidates without losing the term', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/proposals?text=设计`);
  const classes = region(page, 'The class');
  await link(classes, 'U469 各种汽车').first().click();
  await link(classes.locator('.details dd.run'), 'U469.1 客车').click();
  await expect(classes.getByRole('heading')).toHaveText('U469.1 客车');
  await button(classes, 'Under R 医药、卫生').click();
  await link(classes, 'R-09 医学史').click();
  await expect(classes.getByRole('heading')).toHaveText('R-09 医学史');
  await expect(button(page, 'Accept')).toBeDisabled();
  await decideBy(page, 'b', '设计 broadMatch R-09 医学史');
});

test('the second of two tabs stays on the pair that it is told to look at', async ({
  page,
  workspace
}) => {
  const address = workspace();
  const other = await page.context().newPage();
  for (const tab of [page, other]) await visitProposed(tab, address, 'proposals');
  const name = await nameOf(term(page));
  await expect(chosen(other)).toBeVisible();
  await decideBy(other, 'r', 'Saved');
  await decideBy(page, 'a', 'changed this pair first');
  await expect(term(page)).toContainText(name);
  await expect(region(page, 'Present mappings')).toContainText('relatedMatch');
});

test('the table sorts, decides rows in place, and opens one', async ({ page, workspace }) => {
  await visitProposed(page, workspace(...SAMPLE), 'proposals');
  await link(page, 'Table').click();
  await link(page, 'Confidence').click();
  await expect(page.getByRole('columnheader', { name: 'Confidence' })).toHaveAttribute(
    'aria-sort',
    'ascending'
  );
  const shares = (await rows(page).allInnerTexts())
    .flatMap((row) => /(\d+)%/.exec(row)?.[1] ?? [])
    .map(Number);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  const [first, second] = [await nameOf(rows(page).nth(0)), await nameOf(rows(page).nth(1))];
  await button(rows(page).nth(1), 'Reject').click();
  await expect(page.getByRole('status')).toContainText(`Rejected ${second}`);
  await settled(page);
  await expect(rows(page).nth(1)).toContainText(second);
  await button(rows(page).first(), 'Accept').click();
  await expect(page.getByRole('status')).toContainText(`Saved: ${first}`);
  await settled(page);
  const run = page.waitForResponse(/desk\/propose/);
  await button(page, 'Run the matcher now').click();
  expect((await run).ok()).toBe(true);
  await settled(page);
  await link(rows(page), second).first().click();
  await expect(term(page)).toContainText(second);
});

test('proposals are accepted in bulk, with their confidence in the preview', async ({
  page,
  workspace
}) => {
  await visitProposed(page, workspace(), 'proposals?view=table');
  await page.getByLabel('Tick this page').check();
  await button(page, 'Untick all').click();
  await page.getByLabel('Tick 图书馆学').check();
  await button(page, 'Accept the 1 ticked…').click();
  await expect(dialog(page)).toContainText(/To change: 1\..*Confidence \d+%/s);
  await decideWith(page, 'Apply', 'Saved');
  await expect(rows(page)).toHaveText([/环境生物学/, /设计/]);
  await page.getByLabel('Containing').fill('环境');
  await page.keyboard.press('Enter');
  await expect(place(page)).toHaveText('1–1 / 1');
  await button(page, 'Accept all that fit the filters…').click();
  await expect(rows(dialog(page))).toHaveText([/环境生物学.*closeMatch.*\d+%/s]);
  await decideWith(page, 'Apply', 'Saved');
  await link(page, 'Show all that is open').click();
  await expect(term(page)).toContainText('设计');
});

const lists = ({ folder }, ...sides) =>
  sides.map((names, i) => folder.file(`list-${i}.csv`, names.join('\n')));

test('the queue can start with the term that teaches most, and counts the accepted first proposals', async ({
  page,
  server,
  workspace
}) => {
  const terms = ['主题词', '杜鹃', '商业银行', '银行', '投资银行', '货币'];
  await visitProposed(
    page,
    workspace(...lists(server, terms, ['类号,类名', 'F81,货币', 'F82,银行', 'Q94,杜鹃'])),
    'proposals'
  );
  await page.getByLabel('Order').selectOption({ label: 'Most instructive' });
  await expect(term(page)).toHaveText(/^\s*银行/);
  await expect(chosen(page)).toContainText('银行');
  await decideBy(page, 'a', 'Saved: 银行');
  await expect(page.getByText('First proposals accepted here')).toContainText('1 of the last 1.');
});

test('Chinese terms get English concepts, with the translation and its source', async ({
  page,
  server,
  workspace
}) => {
  const sides = lists(
    server,
    ['label', '劳动市场', '旅游'],
    ['label', 'Labour market', 'Capital market', 'Tourism']
  );
  await visitProposed(page, workspace(...sides), 'proposals?text=劳动');
  await expect(page.getByRole('note')).toContainText('CC-CEDICT (MDBG, CC BY-SA 4.0)');
  await expect(chosen(page)).toContainText(/Labour market[^]*市场 → market/);
});

test('the first visit to the queue comes to say that two languages have no dictionary', async ({
  page,
  server,
  workspace
}) => {
  const sides = lists(server, ['label', 'Библиотеки', 'Кошки'], ['label', 'Libraries', 'Cats']);
  await visit(page, `${workspace(...sides)}/proposals`);
  await expect(page.getByRole('note')).toContainText('There is no dictionary', { timeout: 60_000 });
});

test('the notice of classes in another language goes with the edition that had them', async ({
  page,
  server,
  workspace
}) => {
  const classes = ['id,label', '1,Libraries', '2,Cats'];
  const address = workspace(...lists(server, ['label', 'Library', 'Cat'], [...classes, '3,货币']));
  await visitProposed(page, address, 'proposals');
  await expect(page.getByRole('note')).toContainText('no language with the source: 1, in Chinese');
  const edition = server.folder.file('list-1.csv', [...classes, '3,Money'].join('\n'));
  const file = server.folder.file(`${address.split('/').at(-1)}.sqlite`);
  expect(duizhao('upgrade', file, edition, '--side', 'target').status).toBe(0);
  await visit(page, `${address}/proposals`);
  expect(await page.getByRole('note').count()).toBe(0);
});
