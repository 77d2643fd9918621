import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { duizhao, serve } from '../support/product.js';
import { C, disputes, scratchFolder, T } from '../support/schemes.js';

export const SAMPLE = ['mappings/sample-terms.ttl', 'mappings/sample-classes.ttl'];

let made = 0;

/** One built server for all tests, each of which makes its own workspace. */
export const test = base.extend({
  server: [
    // Playwright reads a fixture's needs from this pattern.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const folder = scratchFolder();
      const server = await serve(folder.path);
      await use({ ...server, folder });
      await server.stop();
      folder.remove();
    },
    { scope: 'worker' }
  ],

  baseURL: ({ server }, use) => use(server.address),

  /** Imports two files, by default the small ones, and gives the workspace's address. */
  workspace: ({ server: { folder } }, use) =>
    use((terms = folder.terms, classes = folder.classes) => {
      const name = `test-${++made}`;
      expect(duizhao('import', folder.file(`${name}.sqlite`), terms, classes).status).toBe(0);
      return `/w/${name}`;
    }),

  /** A workspace of classes whose terms are all in conflict. */
  disputed: ({ server: { folder }, workspace }, use) =>
    use((classes, termsEach) => {
      const [terms, schedule] = disputes(classes, termsEach);
      return workspace(
        folder.file('disputed-terms.ttl', terms),
        folder.file('disputed-classes.ttl', schedule)
      );
    }),

  page: async ({ page, server }, use) => {
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('request', (request) => {
      const { hostname } = new URL(request.url());
      if (![new URL(server.address).hostname, 'localhost', ''].includes(hostname))
        troubles.push(request.url());
    });
    await use(page);
    expect(troubles).toEqual([]);
  }
});

export { expect };

export async function visit(page, address) {
  await page.goto(address);
  await page.locator('header[data-ready]').waitFor();
}

export const settled = (page) =>
  expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false');

export const button = (within, name) =>
  within.getByRole('button', { name, exact: typeof name === 'string' });
export const link = (within, name) =>
  within.getByRole('link', { name, exact: typeof name === 'string' });
export const region = (page, name) =>
  page.getByRole('region', { name, exact: typeof name === 'string' });
export const dialog = (page) => page.getByRole('dialog');
export const rows = (within) => within.locator('tbody tr');
export const place = (page) => page.locator('[data-place]');
export const mapOf = (term, number) =>
  `map?${new URLSearchParams({ source: T + term, target: C + number })}`;

async function hear(page, said) {
  await expect(page.getByRole('status')).toContainText(said);
  await settled(page);
}

/** Presses a key and waits for what the status line says of it. */
export async function decideBy(page, key, said) {
  await page.keyboard.press(key);
  await hear(page, said);
}

/** The same for a button, which is the open dialog's if there is one. */
export async function decideWith(page, name, said) {
  await button((await dialog(page).count()) ? dialog(page) : page, name).click();
  await hear(page, said);
}

/** Opens a screen once the matcher has proposed for every open term. */
export async function visitProposed(page, address, screen) {
  await visit(page, `${address}/proposals?view=table`);
  await expect(rows(page).first()).toContainText('%', { timeout: 60_000 });
  await visit(page, `${address}/${screen}`);
}

export async function download(page, region, format) {
  const section = page.getByRole('region', { name: region });
  await section.getByLabel('Format').selectOption(format);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    section.getByRole('button', { name: 'Download' }).click()
  ]);
  return readFileSync(await file.path(), 'utf8');
}
