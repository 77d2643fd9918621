import { turtle } from '../support/schemes.js';
import {
  button,
  decideWith,
  dialog,
  expect,
  link,
  mapOf,
  region,
  test,
  visit
} from './workbench.js';

test('present mappings come first, and each button of a pair does its work', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/${mapOf('history', 'R')}`);
  const present = region(page, 'Present mappings').getByRole('listitem');
  await expect(present).toHaveText([/R-09 医学史\s*closeMatch/]);
  await present.getByRole('link').click();
  await expect(button(page, /^closeMatch/)).toHaveAttribute('aria-pressed', 'true');
  await decideWith(page, 'Approve', 'Approved');
  await button(page, 'Return…').click();
  await dialog(page).getByRole('textbox').fill('Look again');
  await decideWith(page, 'Return', 'Returned');
  await decideWith(page, /^exactMatch/, '医学史 exactMatch R-09');
  for (const name of [/^Main/, 'Flag']) {
    await button(page, name).click();
    await expect(button(page, name)).toHaveAttribute('aria-pressed', 'true');
    await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
  }
  await button(page, 'Note').click();
  await dialog(page).getByRole('textbox').fill('Checked in print');
  await decideWith(page, 'Save', 'Note on');
  await expect(region(page, 'The pair')).toContainText('Checked in print');
  await decideWith(page, 'Reject', 'Rejected 医学史');
  await decideWith(page, 'Remove', 'Removed');
  await page.getByText(/History of this pair/).click();
  await expect(page.locator('details li').last()).toContainText('closeMatch');
});

test('terms are browsed by initial and searched by words, and either end has proposals', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/map`);
  const [terms, classes] = [region(page, 'Source'), region(page, 'Target')];
  await button(terms, 'S').click();
  await expect(terms.getByRole('link')).toHaveText(['设计']);
  await link(terms, '设计').click();
  await decideWith(page, 'No match', 'No match for 设计');
  await button(terms, 'Tree').click();
  await button(terms, 'Under 客车').click();
  await expect(link(terms, '卧铺客车')).toBeVisible();
  await terms.getByRole('combobox').fill('生物 环境');
  await page.getByRole('option', { name: '环境生物学' }).click();
  await button(page.getByRole('list', { name: 'Candidates' }), /X17/).click();
  await expect(classes.getByRole('heading')).toHaveText('X17 环境生物学');
  await classes.getByRole('combobox').fill('G250.761');
  await page.getByRole('option', { name: 'G250 图书馆学' }).click();
  await expect(classes.getByRole('heading')).toHaveText('G250 图书馆学');
  await button(page, 'For the class').click();
  await expect(page.getByRole('heading', { name: 'Proposals for G250' })).toBeVisible();
  await button(page, 'For the term').click();
  await expect(page.getByRole('heading', { name: 'Proposals for 环境生物学' })).toBeVisible();
});

test('a long level of the tree comes a hundred at a time, and stays after a decision', async ({
  page,
  disputed
}) => {
  await visit(page, `${disputed(40, 3)}/map`);
  const terms = region(page, 'Source').locator('.tree').getByRole('link');
  await terms.first().click();
  await region(page, 'Present mappings').getByRole('link').click();
  await expect(button(page, 'Flag')).toBeVisible();
  await button(page, '↓ 20 more').click();
  await expect(terms).toHaveCount(20);
  await decideWith(page, /^exactMatch/, 'Saved');
  await expect(terms).toHaveCount(20);
  await button(page, '↑ 100 before').click();
  await expect(terms).toHaveCount(100);
});

test('a combined class is made, and is no main class in the overview', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/${mapOf('design', 'G250')}`);
  await button(page, 'Combine…').click();
  await page.getByLabel('Add to G250').check();
  for (const number of ['U469.1', 'X17']) {
    await dialog(page).getByRole('combobox', { name: 'Find' }).fill(number);
    await page.getByRole('option', { name: number }).click();
  }
  await button(page, 'U469.1 客车 ✕').click();
  await dialog(page).getByRole('combobox', { name: 'Relation' }).selectOption('relatedMatch');
  await decideWith(page, 'Save', /设计 relatedMatch .*图书馆学.*环境生物学/);
  await link(page, 'Overview').click();
  await expect(link(page, /^G250/)).toHaveCount(1);
  await expect(link(page, /图书馆学.*环境生物学/)).toHaveCount(0);
});

test('two thesauri go by their own names', async ({ page, workspace, server: { folder } }) => {
  const thesaurus = (name, prefix, more = '') =>
    folder.file(
      `${name}.ttl`,
      turtle(`<https://example.org/${name}> a skos:ConceptScheme ; skos:prefLabel "${name}"@en .
      ${prefix}:sun a skos:Concept ; skos:prefLabel "Sun"@en . ${prefix}:moon a skos:Concept ; skos:prefLabel "Moon"@en ${more} .`)
    );
  const address = workspace(
    thesaurus('Sky', 't', '; skos:closeMatch c:moon'),
    thesaurus('Space', 'c')
  );
  for (const screen of ['', '/map', '/mappings', '/proposals?view=table', '/findings/sheet']) {
    await visit(page, address + screen);
    await expect(page.getByRole('main')).toContainText(/Sky|Space/);
    expect(await page.getByRole('main').innerText()).not.toMatch(
      /\b(?:terms?|class(?:es)?)\b(?! string)/i
    );
  }
});
