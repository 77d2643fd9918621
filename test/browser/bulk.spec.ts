import {
  button,
  decideWith,
  dialog,
  expect,
  link,
  mapOf,
  place,
  rows,
  test,
  visit
} from './workbench.js';

const after = (page) => rows(dialog(page)).locator('td:nth-child(3)');
const choose = (page, operation) => page.getByLabel('What to do').selectOption(operation);

// The operation, what its preview says of each row, and the list that holds the six pairs afterwards.
const ON_BOTH = [
  ...['closeMatch', 'broadMatch', 'narrowMatch', 'relatedMatch', 'nonCloseMatch'].map(
    (relation) => [
      relation,
      new RegExp(`^\\s*${relation}:`),
      `mappings?relation=${relation}&origin=automatic`
    ]
  ),
  ['flag', /Flagged for later/, 'mappings?flagged=yes'],
  ['remove', /Removed/, 'history?action=2']
];
const OPERATIONS = {
  'mappings?state=conflict': [...ON_BOTH, ['approve', /Approved/, 'mappings?review=approved']],
  'findings?code=conflict': [
    ...ON_BOTH,
    ['suggested', /broadMatch:/, 'mappings?relation=broadMatch&state=reciprocal'],
    ['waive', /Waived/, 'findings?waived=yes']
  ]
};

for (const [screen, operations] of Object.entries(OPERATIONS)) {
  test(`each bulk operation on ${screen} does what its preview says`, async ({
    page,
    disputed
  }) => {
    for (const [operation, said, list] of operations) {
      const address = disputed(2, 3);
      await visit(page, `${address}/${screen}`);
      await button(page, 'All 6…').click();
      await choose(page, operation);
      await expect(after(page)).toHaveText(Array(6).fill(said));
      await page.getByLabel('Reason').fill('As agreed');
      await decideWith(page, 'Apply', 'Saved');
      await visit(page, `${address}/${list}`);
      if (operation === 'remove')
        await expect(page.locator('.changes > div')).toHaveText(Array(6).fill(/→\s*not mapped/i));
      else await expect(place(page)).toContainText('/ 6');
    }
  });
}

test('the dialog opens on nothing, shows other rows, and is left without a change', async ({
  page,
  disputed
}) => {
  await visit(page, `${disputed(20, 3)}/mappings`);
  await button(page, 'All 60…').click();
  await expect(button(page, 'Apply')).toBeDisabled();
  await choose(page, 'remove');
  await expect(after(page)).toHaveCount(10);
  const shown = await rows(dialog(page)).allTextContents();
  await button(page, 'Show others').click();
  await expect(rows(dialog(page))).not.toHaveText(shown);
  await button(page, 'Cancel').click();
  await button(page, 'All 60…').click();
  await button(page, 'Close').click();
  await link(page, 'History').click();
  await expect(rows(page)).toHaveText([/Imported/]);
});

test('ticked rows are previewed and changed, and no others', async ({ page, disputed }) => {
  const address = disputed(2, 3);
  await visit(page, `${address}/mappings`);
  await page.getByLabel('Tick this page').check();
  await button(page, 'The 6 ticked…').click();
  await choose(page, 'flag');
  await decideWith(page, 'Apply', 'Saved');
  for (const [operation, said, list, count] of [
    ['exactMatch', /exactMatch:/, 'relation=exactMatch&origin=decided', 2],
    ['unflag', /Not flagged/, 'flagged=yes', 4]
  ]) {
    await visit(page, `${address}/mappings`);
    await rows(page).first().getByRole('checkbox').check();
    await rows(page).last().getByRole('checkbox').check();
    await button(page, 'The 2 ticked…').click();
    await choose(page, operation);
    await expect(after(page)).toHaveText([said, said]);
    await decideWith(page, 'Apply', 'Saved');
    await visit(page, `${address}/mappings?${list}`);
    await expect(rows(page)).toHaveCount(count);
  }
  await page.getByLabel('Tick this page').check();
  await button(page, 'Untick all').click();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(0);
});

test('pairs that would clash can be left out', async ({ page, workspace }) => {
  const address = workspace();
  await visit(page, `${address}/${mapOf('coach', 'U469.1')}`);
  await decideWith(page, /^broadMatch/, 'Saved');
  await visit(page, `${address}/mappings?text=卧铺`);
  await button(page, 'All 1…').click();
  await choose(page, 'relatedMatch');
  await expect(after(page)).toHaveCount(1);
  await page.getByLabel('would create a clash').check();
  await expect(dialog(page)).toContainText('To change: 0.');
});
