import { duizhao } from '../support/product.js';
import { turtle } from '../support/schemes.js';
import { button, dialog, expect, link, test, visit } from './workbench.js';

test('a screen with nothing left to do leads to the next one', async ({
  page,
  server: { folder },
  workspace
}) => {
  const address = workspace(
    folder.file(
      'done-terms.ttl',
      turtle('t:a a skos:Concept ; skos:prefLabel "人口"@zh ; skos:closeMatch c:B .')
    ),
    folder.file(
      'done-classes.ttl',
      turtle(
        'c:B a skos:Concept ; skos:notation "B" ; skos:prefLabel "人口"@zh ; skos:closeMatch t:a .'
      )
    )
  );
  for (const [screen, way, next] of [
    ['proposals', 'Go on to Reconcile', /findings$/],
    ['findings/sample', 'Choose a pattern', /view=patterns/],
    ['', 'All is settled. Export the mappings.', /export$/]
  ]) {
    await visit(page, `${address}/${screen}`);
    await link(page, way).click();
    await expect(page).toHaveURL(next);
  }
});

test('a workspace that is not there can be tried again, or left for the list', async ({
  page,
  server: { folder }
}) => {
  await visit(page, '/w/late');
  await expect(page.getByRole('alert')).toContainText('no workspace of that name');
  await link(page, 'All workspaces').click();
  await expect(page).toHaveURL('/');
  await visit(page, '/w/late');
  duizhao('import', folder.file('late.sqlite'), folder.terms, folder.classes);
  await link(page, 'Try again').click();
  await expect(link(page, 'History')).toBeVisible();
});

test('a preview that did not arrive is asked for again', async ({ page, disputed }) => {
  await visit(page, `${disputed(2, 3)}/findings?code=conflict`);
  await page.route('**/bulk/preview', (route) => route.abort(), { times: 1 });
  await button(page, 'All 6…').click();
  await button(dialog(page), 'Try again').click();
  await expect(dialog(page)).toContainText('To change: 6.');
});

test('the keys are listed for the mouse too', async ({ page }) => {
  await visit(page, '/w/sample/findings');
  await button(page, 'Keys').click();
  await expect(dialog(page)).toContainText('Apply the cure');
});
