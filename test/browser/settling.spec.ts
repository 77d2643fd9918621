import AxeBuilder from '@axe-core/playwright';
import { decideBy, expect, settled, test, visit } from './workbench.js';

const ready = (page, name) => expect(page.getByRole('button', { name })).toBeEnabled();

test('a sample of a pattern is judged by key, and the rest is applied on that evidence', async ({
  page,
  disputed
}) => {
  const address = disputed(10, 3);
  await visit(page, `${address}/findings?view=patterns&code=conflict`);
  await expect(page.getByRole('row').nth(1)).toContainText('broadMatch');
  await page.keyboard.press('s');
  const results = page.getByRole('region', { name: 'What the sample shows' });
  await expect(results).toContainText('Drawn at random from 30');
  for (const [key, tally] of [
    ['a', '1 of 1'],
    ['a', '2 of 2'],
    ['r', '2 of 3'],
    ['u', '2 of 2'],
    ['a', '3 of 3'],
    ['j', '3 of 4'],
    ['u', '3 of 3'],
    ['j', '3 of 4']
  ]) {
    await settled(page);
    await page.keyboard.press(key);
    await expect(results).toContainText(`${tally} right`);
  }
  await expect(results).toContainText('95% interval: 30–96%');
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual(
    []
  );

  await page.reload();
  await page.locator('header[data-ready]').waitFor();
  await page.keyboard.press('Shift+A');
  await expect(page.getByRole('dialog')).toContainText('To change: 26.');
  await page.getByRole('button', { name: 'Apply', exact: true }).click();
  await expect(page.getByText('This sample has been applied')).toBeVisible();
  await visit(page, `${address}/history`);
  await page.getByRole('link', { name: /26; 3 of 4 right in a random sample/ }).click();
  await expect(page.getByText('could not tell')).toBeVisible();
});

test('a class sheet saves an exception at once, keeps its rows still, and is confirmed with one key', async ({
  page,
  disputed
}) => {
  const address = disputed(2, 3);
  await visit(page, `${address}/findings/sheet`);
  await expect(page).toHaveURL(/class=.*A10/);
  const names = () => page.locator('td.term div > span:first-child').allInnerTexts();
  const before = await names();
  await decideBy(page, 'r', `${before[0]} relatedMatch`);
  await decideBy(page, 'd', `Removed ${before[1]}`);
  expect(await names()).toEqual(before);
  await ready(page, 'Confirm 1,');
  await decideBy(page, 'Enter', /Confirmed the terms of A10 .*: 1/);
  await expect(page.getByRole('heading', { level: 2 })).toContainText('A11');
  await decideBy(page, 'u', 'Undid: Confirmed');
  await ready(page, 'Confirm 1,');
  await expect(page.getByRole('heading', { level: 2 })).toContainText('A10');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Confirm 3,' })).toBeDisabled();
  await ready(page, 'Confirm 3,');
  await decideBy(page, 'Enter', /Confirmed the terms of A11 .*: 3/);
  await expect(page.getByText('No class is left')).toBeVisible();
  await visit(page, `${address}/mappings?origin=decided&relation=broadMatch`);
  await expect(page.locator('[data-place]')).toContainText('/ 4');
});

test('the server learns from decisions by itself', async ({ page, disputed }) => {
  const address = disputed(15, 2);
  await visit(page, `${address}/findings?code=conflict`);
  for (let left = 29; left >= 10; left--) {
    await page.keyboard.press('r');
    await expect(page.locator('[data-place]')).toHaveText(`1 / ${left}`);
    await settled(page);
  }
  await expect(async () => {
    await visit(page, `${address}/findings?view=patterns&code=conflict`);
    await expect(page.getByRole('row').nth(1)).toContainText('relatedMatch', { timeout: 500 });
  }).toPass();
});

test('a long sheet shows its other terms before it confirms them', async ({ page, disputed }) => {
  await visit(page, `${disputed(1, 20)}/findings/sheet`);
  await expect(page).toHaveURL(/class=/);
  await ready(page, /Show the other \d$/);
  await page.keyboard.press('Enter');
  await ready(page, 'Confirm 20, and go on');
  await expect(page.getByRole('row').last()).toBeInViewport();
  await decideBy(page, 'Enter', /: 20/);
});
