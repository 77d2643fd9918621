import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { PASSWORD, startServer, type Server } from '../server/team.js';
import { visit } from './workbench.js';

let server: Server;
test.beforeAll(async () => void (server = await startServer('--login')));
test.afterAll(() => server.stop());

async function logIn(page: Page, name: string, password = PASSWORD): Promise<void> {
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(password);
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
  await page.locator('header[data-ready]').waitFor();
}

async function isAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);
}

test('a mapper logs in, comes to the page asked for, and logs out', async ({ page }) => {
  const wanted = `${server.address.replace('127.0.0.1', 'localhost')}/w/small/history`;
  await visit(page, wanted);
  await logIn(page, 'mapper1', 'not the password');
  await expect(page.getByRole('alert')).toContainText('The name or the password is wrong.');
  await expect(page.getByLabel('Name')).toHaveValue('mapper1');
  await isAccessible(page);
  await logIn(page, 'mapper1');
  await expect(page).toHaveURL(wanted);
  await page.getByRole('link', { name: 'mapper1' }).click();
  await page.getByRole('button', { name: 'Log out' }).click();
  await expect(page.getByRole('heading', { name: 'Log in' })).toBeVisible();
  await page.goto(wanted);
  await expect(page).toHaveURL(/\/login\?/);
});

test('a token made on the account page works until it is revoked', async ({ page, request }) => {
  await visit(page, `${server.address}/account`);
  await logIn(page, 'reader1');
  await page.getByLabel('What it is for').fill('<b>cataloguing</b>');
  await page.getByRole('button', { name: 'Make a token' }).click();
  const address = await page.getByLabel('Address of small').inputValue();
  await isAccessible(page);
  expect((await request.get(address)).status()).toBe(200);
  await page.getByRole('row', { name: '<b>cataloguing</b>' }).getByRole('button').click();
  await expect(page.getByRole('status')).toHaveText('The token is revoked.');
  expect((await request.get(address)).status()).toBe(401);
});

test('a reviewer changes the password in Chinese, and stays logged in', async ({ page }) => {
  await visit(page, `${server.address}/account`);
  await logIn(page, 'reviewer1');
  await page.getByRole('button', { name: '中文' }).click();
  await page.getByLabel('当前密码').fill(PASSWORD);
  for (const label of ['新密码', '再输入一次'])
    await page.getByLabel(label).fill('一个足够长的新密码');
  await page.getByRole('button', { name: '修改密码' }).click();
  await expect(page.getByRole('status')).toContainText('密码已修改');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'reviewer1' })).toBeVisible();
});

test("a concept's page leads from a class to its terms", async ({ page }) => {
  await visit(page, `${server.address}/login`);
  await logIn(page, 'admin1');
  await page.goto(`${server.address}/w/small/concept?id=R-09`);
  await page.getByRole('link', { name: '张仲景' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('张仲景(150-219)');
});

test('mappings are open to anyone from Publish until Withdraw', async ({ page }) => {
  const status = async () => (await server.anybody('/w/small/reconcile')).status;
  await visit(page, `${server.address}/w/small/manage`);
  await logIn(page, 'admin1');
  expect(await status()).toBe(401);
  await page.getByRole('button', { name: 'Publish' }).click();
  await expect.poll(status).toBe(200);
  await page.getByRole('button', { name: 'Withdraw' }).click();
  await expect.poll(status).toBe(401);
});
