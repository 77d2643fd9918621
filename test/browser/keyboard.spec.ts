import { decideBy, expect, mapOf, settled, test, visit } from './workbench.js';

const chosen = (page) =>
  page.getByRole('list', { name: 'Candidates' }).locator('> [aria-current=true]');

test('a whole review needs only the keyboard', async ({ page, workspace }) => {
  const { keyboard } = page;
  await visit(page, workspace());
  await expect(page.getByRole('progressbar')).toHaveCount(0, { timeout: 60_000 });
  await keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Shift+R');
  await keyboard.press('Escape');

  await keyboard.press('Shift+R');
  await expect(page.getByRole('heading', { name: /张仲景/ })).toBeVisible();
  await decideBy(page, 'a', '张仲景(150-219) broadMatch R-09 医学史');
  await expect(page.getByRole('heading', { name: /轿车/ })).toBeVisible();
  await keyboard.press('w');
  await keyboard.type('Not in this edition');
  await decideBy(page, 'Enter', 'Waived');
  await decideBy(page, 'c', '客车 closeMatch U469.1 客车');
  await decideBy(page, 'u', 'Undid: 客车 closeMatch');
  await decideBy(page, 'y', 'Saved: 客车 closeMatch');
  await decideBy(page, 'u', 'Undid: 客车 closeMatch');
  await decideBy(page, 'Enter', 'Saved: 客车 closeMatch');
  await decideBy(page, 'a', '卧铺客车 broadMatch U469.1 客车');
  await expect(page.getByText('Nothing is left to reconcile.')).toBeVisible();

  await keyboard.press('Shift+P');
  for (const left of [3, 2, 1]) {
    await expect(page.locator('[data-place]')).toHaveText(`1 / ${left}`);
    const term = await page
      .getByRole('region', { name: 'The term' })
      .getByRole('heading')
      .first()
      .innerText();
    await expect(page.getByRole('button', { name: 'No match' })).toBeEnabled();
    if (term.trim() === '设计') await decideBy(page, '0', 'No match for 设计');
    else await decideBy(page, 'a', new RegExp(`${term.trim()} closeMatch \\w+ ${term.trim()}`));
  }
  await expect(page.getByText('Every term has a mapping')).toBeVisible();

  await keyboard.press('Shift+M');
  await expect(page.getByText('Choose a term on the left')).toBeVisible();
  for (const [key, query, found] of [
    ['q', 'tsgx', '图书馆学'],
    ['/', 'X17', '环境生物学']
  ]) {
    await keyboard.press(key);
    await keyboard.type(query);
    await keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: found }).first()).toBeVisible();
    await settled(page);
  }
  await decideBy(page, 'r', '图书馆学 relatedMatch X17 环境生物学');
});

test('a rejected candidate does not come back', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/proposals?text=图书馆学`);
  await expect(chosen(page)).toContainText('G250');
  await decideBy(page, 'x', 'Rejected 图书馆学 ↔ G250');
  await page.reload();
  await expect(page.getByRole('list', { name: 'Candidates' })).not.toContainText('G250');
});

test('a class that was not proposed is found and mapped without leaving the queue', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/proposals?text=设计`);
  await expect(page.getByRole('button', { name: 'No match' })).toBeEnabled();
  await page.keyboard.press('/');
  await page.keyboard.type('gzqc');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'U469 各种汽车' })).toBeVisible();
  await decideBy(page, 'r', '设计 relatedMatch U469 各种汽车');
  await expect(page).toHaveURL(/proposals/);
});

test('keys do nothing while an input method is composing', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/${mapOf('zhang', 'R-09')}`);
  for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
    await page.locator('body').dispatchEvent('keydown', { key: 'b', ...init });
  }
  await decideBy(page, 'r', 'relatedMatch');
  await expect(page.getByText('History of this pair (2)')).toBeVisible();
});

test('a clash warns first, and backing out saves nothing', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/${mapOf('sleeper', 'U469')}`);
  await page.keyboard.press('n');
  await expect(page.getByRole('dialog', { name: /clash or a cycle/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await settled(page);
  await expect(page.getByRole('status')).toBeEmpty();
  await page.keyboard.press('n');
  await expect(page.getByRole('button', { name: 'Save anyway' })).toBeFocused();
  await decideBy(page, 'Enter', '卧铺客车 narrowMatch U469');
});

test('a failed save is not shown as saved, nor a failed lookup as no match', async ({
  page,
  workspace
}) => {
  await page.route(/desk\/(decisions|candidates|search)/, (route) => route.abort());
  await visit(page, `${workspace()}/${mapOf('zhang', 'R-09')}`);
  await decideBy(page, 'b', 'Not confirmed. The server did not answer.');
  await expect(page.getByRole('heading', { name: /张仲景.*Conflict/ })).toBeVisible();
  await page.getByRole('combobox', { name: 'Search the source' }).fill('客');
  await expect(page.getByRole('alert')).toHaveText([/The lookup failed/, /The lookup failed/]);
  await expect(page.getByText(/no candidate|Nothing has this/)).toHaveCount(0);
});

test('the second of two people sees what the first decided', async ({ page, workspace }) => {
  const address = `${workspace()}/${mapOf('zhang', 'R-09')}`;
  const other = await page.context().newPage();
  await visit(page, address);
  await visit(other, address);
  await decideBy(other, 'b', 'Saved');
  await decideBy(page, 'r', /Not saved: .* changed this pair first/);
  await expect(page.getByRole('button', { name: /^broadMatch/ })).toHaveAttribute(
    'aria-pressed',
    'true'
  );
});

test('two terms are combined into one mapping', async ({ page, workspace }) => {
  await visit(page, `${workspace()}/${mapOf('coach', 'U469.1')}`);
  await page.keyboard.press('+');
  await page.getByRole('combobox', { name: 'Find a concept to add' }).fill('设计');
  await page.getByRole('option', { name: '设计' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('status')).toContainText('客车-设计 closeMatch U469.1 客车');
  await page
    .getByRole('region', { name: 'Source' })
    .getByRole('link', { name: '客车-设计' })
    .click();
  await expect(page.getByRole('heading', { name: 'Proposals for 客车-设计' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Candidates' })).toBeVisible();
});
