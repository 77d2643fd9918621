import {
  button,
  decideWith,
  dialog,
  expect,
  link,
  place,
  region,
  rows,
  test,
  visit
} from './workbench.js';

const heading = (page) => page.getByRole('article').getByRole('heading');
const kinds = (page) => page.getByRole('navigation', { name: 'Findings' });

test('the tab, the page and the overview agree, and disputed terms are not settled', async ({
  page,
  workspace
}) => {
  const address = workspace();
  await visit(page, address);
  await expect(link(page, /^Terms settled/)).toContainText(/1 \/ 8.*Open: 3. In dispute: 4/s);
  await link(page, /^Go through the findings\s*4$/).click();
  await expect(link(page, /^Reconcile/)).toContainText('4');
  await expect(link(kinds(page), /^All findings/)).toContainText('4');
  await expect(place(page)).toHaveText('1 / 4');
  for (const [name, screen] of [
    [/^Terms settled/, /proposals/],
    [/^Reciprocal pairs/, /mappings\?state=reciprocal/],
    [/^Classes with a term/, /mappings$/],
    [/^Map the open terms/, /proposals/],
    [/^One-way/, /findings\?code=one-way/],
    ['Findings', /by=findings/]
  ]) {
    await visit(page, address);
    await link(page, name).click();
    await expect(page).toHaveURL(screen);
  }
  await link(page, 'Coverage').click();
  await expect(link(page, 'Coverage')).toHaveAttribute('aria-current', 'true');
});

test('a class is assigned from a list, and its links open its share of the work', async ({
  page,
  workspace
}) => {
  await visit(page, workspace());
  await link(page, /^R 医药/).click();
  await button(page, 'Assign…').click();
  await page.getByLabel('Or another name').fill('mapper2');
  await decideWith(page, 'Save', 'to mapper2');
  await link(page, 'All classes').click();
  await link(page, /^U469 /).click();
  await button(page, 'Assign…').click();
  await dialog(page).getByRole('combobox').selectOption('mapper2');
  await decideWith(page, 'Save', /U469.*to mapper2/);
  for (const [name, screen] of [
    ['Proposals', /proposals\?within=.*U469/],
    ['Open in the map', /map\?target=.*U469/],
    [/^Errors and warnings/, /findings\?within=.*U469/]
  ]) {
    await link(page.getByRole('main'), name).click();
    await expect(page).toHaveURL(screen);
    await page.goBack();
  }
  await link(page, /^Reconcile/).click();
  await page.getByLabel('Assigned to').selectOption('mapper2');
  await expect(place(page)).toHaveText('1 / 3');
});

test('each button of a finding does its work, and its rule explains itself', async ({
  page,
  workspace
}) => {
  await visit(page, `${workspace()}/findings`);
  await button(page, 'Skip').click();
  await expect(heading(page)).toContainText('轿车');
  await button(page, 'Back').click();
  await expect(heading(page)).toContainText('张仲景');
  await link(kinds(page), /^卧铺客车/).click();
  await expect(page.locator('abbr')).toHaveAttribute('title', /^CNKOS 11.5: How direct/);
  await decideWith(page, 'Flag', '卧铺客车');
  await button(page, 'Note').click();
  await dialog(page).getByRole('textbox').fill('Later');
  await decideWith(page, 'Save', 'Note on 卧铺客车');
  await button(page, 'Waive…').click();
  await dialog(page).getByRole('textbox').fill('Known');
  await decideWith(page, 'Waive', 'Waived');
  await link(kinds(page), /^Waived/).click();
  await button(page, 'Reopen').click();
  await link(page, 'Show all findings').click();
  await expect(place(page)).toHaveText('1 / 4');
  await decideWith(page, 'Apply the cure', '张仲景(150-219) broadMatch');
  await decideWith(page, 'Remove the pair', 'Removed 轿车');
  await page.getByLabel('Relation', { exact: true }).selectOption('broadMatch');
  await expect(heading(page)).toContainText('卧铺客车');
  await link(page, 'By pattern').click();
  await button(page, 'Update now').click();
  await expect(page.getByRole('status')).toContainText('up to date');
  await link(page, 'One at a time').click();
  await button(page, 'Open in the map').click();
  await expect(region(page, 'The pair')).toContainText('Later');
});

test('the menus narrow and order the queue', async ({ page, workspace }) => {
  const address = workspace();
  for (const [label, value, first] of [
    ['Concept type', 'concept', '轿车'],
    ['Confidence ≥', '0.95', '客车'],
    ['Order', 'certain', '客车']
  ]) {
    await visit(page, `${address}/findings`);
    await page.getByLabel(label).selectOption(value);
    await expect(heading(page)).toContainText(first);
  }
});

test('samples are drawn, judged and listed with the mouse', async ({ page, disputed }) => {
  await visit(page, `${disputed(4, 3)}/findings?code=conflict`);
  const results = region(page, 'What the sample shows');
  await button(page, 'Check a sample').click();
  for (const [name, tally] of [
    ['Right', '1 of 1'],
    [/^relatedMatch/, '1 of 2'],
    ['Not a mapping', '1 of 3'],
    ['Cannot tell', '1 of 4']
  ]) {
    await expect(page.getByRole('main')).toHaveAttribute('aria-busy', 'false');
    await button(page, name).click();
    await expect(results).toContainText(`${tally} right`);
  }
  await button(page, 'Apply the other 8…').click();
  await decideWith(page, 'Apply', '1 of 4 right');
  await button(page, 'Sample what is left').click();
  await expect(results).toContainText('Drawn at random from 1');
  await link(page, 'By pattern').click();
  await button(rows(page).first(), 'Preview…').click();
  await button(page, 'Check a sample first').click();
  await expect(results).toContainText('Drawn at random');
  await link(page, 'Samples').click();
  await rows(page).last().getByRole('link').click();
  await link(page, 'Back to the patterns').click();
  await rows(page).first().getByRole('link').click();
  await expect(link(page, 'One at a time')).toHaveAttribute('aria-current', 'true');
});

test('class sheets are turned and changed with the mouse', async ({ page, disputed }) => {
  await visit(page, `${disputed(2, 3)}/findings`);
  await link(page, 'By class').click();
  await expect(page).toHaveURL(/class=.*A10/);
  await button(page, 'Skip').click();
  await expect(heading(page)).toContainText('A11');
  await button(page, 'Back').click();
  await expect(heading(page)).toContainText('A10');
  await rows(page).nth(1).click();
  await decideWith(page, /^narrowMatch/, 'narrowMatch');
  await decideWith(page, 'Remove the pair', 'Removed');
  await expect(rows(page)).toHaveText([/broadMatch/, /narrowMatch/, /Removed/]);
  await rows(page).first().click();
  await button(page, 'Note').click();
  await dialog(page).getByRole('textbox').fill('Seen');
  await decideWith(page, 'Save', 'Note on');
  await expect(rows(page).first()).toContainText('Seen');
  await decideWith(page, 'Confirm 1, and go on', 'Confirmed');
});
