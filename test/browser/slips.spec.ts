import {
  button,
  decideBy,
  expect,
  link,
  mapOf,
  place,
  region,
  rows,
  SAMPLE,
  settled,
  test,
  visit,
  visitProposed
} from './workbench.js';

// Slips of the hand, and screens that have gone stale, must not decide anything unseen.

const marked = (page) => page.locator('tr[aria-current=true]');
const termsIn = (page) => rows(page).locator('td:nth-child(2)').allInnerTexts();

test('a double click decides once', async ({ page, disputed }) => {
  await visit(page, `${disputed(2, 3)}/findings?code=conflict`);
  await button(page, 'Apply the cure').click();
  await expect(place(page)).toHaveText('1 / 5');
  await settled(page);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await settled(page);
  await link(page, 'History').click();
  await expect(rows(page)).toHaveCount(2);
});

test('an arrow after a closed menu moves the mark, and a new page starts at its top', async ({
  page,
  disputed
}) => {
  await visit(page, `${disputed(20, 3)}/mappings`);
  const terms = await termsIn(page);
  await rows(page).nth(2).getByRole('combobox').focus();
  await page.keyboard.press('ArrowDown');
  await expect(marked(page)).toContainText(terms[3].trim());
  await page.keyboard.press('j');
  await expect(place(page)).toHaveText('51–60 / 60');
  await expect(rows(page).first()).toHaveAttribute('aria-current', 'true');
  await expect(page.getByRole('status')).toBeEmpty();
});

test('a tick goes with a row that is settled in place', async ({ page, disputed }) => {
  await visit(page, `${disputed(1, 3)}/mappings?state=conflict`);
  await page.getByLabel('Tick this page').check();
  await rows(page).first().getByRole('combobox').selectOption('broadMatch');
  await expect(button(page, 'The 2 ticked…')).toBeVisible();
});

test('in the table, rejections move no row, and keys follow the mark and not the last click', async ({
  page,
  workspace
}) => {
  await visitProposed(page, workspace(...SAMPLE), 'proposals?view=table');
  const before = (await termsIn(page)).slice(0, 8).map((term) => term.trim());
  await button(rows(page).nth(2), 'Reject').click();
  await expect(page.getByRole('status')).toContainText(`Rejected ${before[2]}`);
  await settled(page);
  await page.keyboard.press('ArrowDown');
  await decideBy(page, 'x', `Rejected ${before[3]}`);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(page.getByLabel(`Tick ${before[4]}`, { exact: true })).toBeChecked();
  await decideBy(page, 'x', 'Untick all first');
  await page.keyboard.press('Space');
  await decideBy(page, 'Enter', `Saved: ${before[4]}`);
  await expect(marked(page)).toContainText(before[5]);
});

test('going back leads to the pair just decided, so that a key corrects it', async ({
  page,
  workspace
}) => {
  await visitProposed(page, workspace(), 'proposals?text=图书馆学');
  await expect(button(page, 'Accept')).toBeEnabled();
  await decideBy(page, 'a', '图书馆学 closeMatch G250');
  await page.keyboard.press('p');
  await expect(region(page, 'Candidates')).toContainText('is now:');
  await decideBy(page, 'e', '图书馆学 exactMatch G250');
});

test('a tab does not write into another workspace that has taken its name', async ({
  page,
  request,
  workspace
}) => {
  const [address, other] = [workspace(), workspace()];
  await visit(page, `${address}/${mapOf('library', 'G250')}`);
  await expect(button(page, 'Accept')).toBeVisible();
  for (const [from, name] of [
    [address, 'put aside'],
    [other, address.slice(3)]
  ])
    await expect
      .poll(async () =>
        (await request.post(`/api/workspaces/${from.slice(3)}`, { data: { name } })).ok()
      )
      .toBe(true);
  await decideBy(page, 'r', 'another workspace has this name now');
  await expect(button(page, 'Accept')).toBeVisible();
  await decideBy(page, 'a', 'Saved: 图书馆学 closeMatch G250');
});

test('the queue of findings is not loaded anew when the matcher finishes', async ({
  page,
  workspace
}) => {
  let release;
  const shown = new Promise((resolve) => (release = resolve));
  await page.route(/api\/jobs/, (route) => shown.then(() => route.continue()));
  await visit(page, `${workspace()}/findings`);
  await expect(page.getByText('Matcher:')).toBeVisible();
  const reloads = [];
  page.on(
    'request',
    (request) => request.url().includes('findings/__data') && reloads.push(request.url())
  );
  release();
  await expect(page.getByText('Matcher:')).toBeHidden({ timeout: 60_000 });
  // A reload would have been asked for before this answer arrives.
  await page.evaluate(() => fetch('/'));
  expect(reloads).toEqual([]);
});
