import { serve } from '../support/product.js';
import { scratchFolder } from '../support/schemes.js';
import { button, expect, place, region, test, visit } from './workbench.js';

test('with the server stopped the screen stays, and goes on when it is back', async ({ page }) => {
  const folder = scratchFolder();
  let server = await serve(folder.path);
  try {
    await visit(page, `${server.address}/w/sample/findings`);
    await server.stop();
    await page.keyboard.press('j');
    const banner = page.getByText('The server does not answer');
    await expect(banner).toBeVisible();
    await expect(place(page)).toHaveText(/^1 \//);
    server = await serve(folder.path, '--port', new URL(server.address).port);
    await expect(place(page)).toHaveText(/^2 \//);
    await expect(banner).toHaveCount(0);
  } finally {
    await server.stop();
    folder.remove();
  }
});

test.describe('at 200% of 1366×768', () => {
  test.use({ viewport: { width: 683, height: 384 }, locale: 'zh-CN' });

  test('the term and its candidates can be read, and the term stays beside Accept', async ({
    page
  }) => {
    await visit(page, '/w/sample/proposals');
    const term = region(page, '主题词').getByRole('heading').first();
    await expect(term).toBeInViewport();
    await expect(
      page.getByRole('list', { name: '候选' }).getByRole('button').first()
    ).toBeInViewport();
    await button(page, '接受').scrollIntoViewIfNeeded();
    await expect(term).toBeInViewport();
    await page.keyboard.press('j');
    await expect(place(page)).toHaveText(/^2 \//);
    await expect(
      page.getByRole('list', { name: '候选' }).getByRole('button').first()
    ).toBeInViewport();
  });

  test('a table has the whole width', async ({ page }) => {
    await visit(page, '/w/sample/mappings');
    expect((await page.getByRole('table').boundingBox()).width).toBeGreaterThan(600);
  });

  test('no screen scrolls sideways, and every tab is in view', async ({ page }) => {
    for (const screen of [
      '',
      'map',
      'proposals?view=table',
      'findings',
      'findings?view=patterns',
      'mappings',
      'history',
      'export',
      'manage'
    ]) {
      await visit(page, `/w/sample/${screen}`);
      await expect(page.getByRole('link', { name: '文件', exact: true })).toBeInViewport({
        ratio: 1
      });
      const overflow = await page
        .getByRole('main')
        .evaluate((main) => main.scrollWidth - main.clientWidth);
      expect(overflow, screen).toBe(0);
    }
  });
});
