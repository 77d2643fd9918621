import { C, turtle } from '../support/schemes.js';
import { button, decideWith, dialog, expect, rows, test, visit } from './workbench.js';

// 酗酒 is one kind of 社会病态, though its file calls it the same. 人口 is the same as its class.
const TERMS = turtle(`
  t:same skos:prefLabel "社会病态" ; skos:closeMatch c:A .
  t:drink skos:prefLabel "酗酒" ; skos:closeMatch c:A .
  t:people skos:prefLabel "人口" ; skos:closeMatch c:B .`);
const CLASSES = turtle(`
  c:A skos:notation "A" ; skos:prefLabel "社会病态" ; skos:closeMatch t:same .
  c:B skos:notation "B" ; skos:prefLabel "人口" .`);

const doubted = (folder, workspace, more = '') =>
  workspace(
    folder.file('doubted-terms.ttl', TERMS),
    folder.file('doubted-classes.ttl', `${CLASSES}\n${more}`)
  );

test('a finding offers the likelier relation, and saves it', async ({
  page,
  server: { folder },
  workspace
}) => {
  const address = doubted(folder, workspace);
  await visit(page, `${address}/findings?code=one-way&text=酗酒`);
  await decideWith(page, 'Take the likelier', 'Saved');
  await visit(page, `${address}/mappings?relation=broadMatch&state=reciprocal`);
  await expect(rows(page)).toHaveText([/酗酒/]);
});

test('a class sheet offers the likelier relation for a pair that both files agree on', async ({
  page,
  server: { folder },
  workspace
}) => {
  const address = doubted(folder, workspace, 'c:A skos:closeMatch t:drink .');
  await visit(page, `${address}/findings/sheet?class=${encodeURIComponent(`${C}A`)}`);
  await decideWith(page, 'Take the likelier', '酗酒 broadMatch');
  await visit(page, `${address}/mappings?relation=broadMatch&state=reciprocal`);
  await expect(rows(page)).toHaveText([/酗酒/]);
});

test('doubted pairs can be left out of a bulk action', async ({
  page,
  server: { folder },
  workspace
}) => {
  const address = doubted(folder, workspace);
  await visit(page, `${address}/findings?code=one-way`);
  await button(page, 'All 2…').click();
  await expect(dialog(page)).toContainText('To change: 2.');
  await page.getByLabel('is doubtful').check();
  await expect(dialog(page)).toContainText('To change: 1.');
  await decideWith(page, 'Apply', 'Saved');
  await visit(page, `${address}/mappings?state=one-way`);
  await expect(rows(page)).toHaveText([/酗酒/]);
});
