import { expect, test, valueOf } from './fixtures.js';
import { settle } from './lab/overlay.js';
import { FIELD, omnibox, panel } from './lab/templates.js';

const link = (attributes) =>
  `<a *ngcOmniboxItem="let each" class="row" ${attributes}>{{ each }}</a>`;
const LINKS = { href: link(`[href]="'#' + each"`), routerLink: link('[routerLink]="[each]"') };

for (const [kind, row] of Object.entries(LINKS)) {
  for (const zone of [false, true]) {
    const openDialog = async (page, mount, onChosen) => {
      const search = omnibox(`autoHighlight (chosen)="${onChosen}"`, FIELD + panel(row));
      await mount(
        `<button (click)="dialog.open(content)">Open</button><ng-template #content>${search}</ng-template>`,
        ({ Dialog, inject }) => ({ dialog: inject(Dialog) }),
        { router: true, zone },
      );
      await page.getByText('Open').click();
      await page.locator('#q').fill('lo');
      await expect(page.getByRole('option')).toHaveCount(1);
    };
    const name = `${kind}${zone ? ', with zone.js' : ''}`;

    test(`Enter follows a link whose dialog the pick closes: ${name}`, async ({ page, mount }) => {
      await openDialog(page, mount, 'dialog.closeAll()');
      await page.keyboard.press('Enter');
      await expect(page).toHaveURL(/London$/);
      expect(await page.evaluate(() => 'app' in window), 'the page was not loaded again').toBe(
        true,
      );
    });

    test(`Enter follows no link that is held back as its dialog closes: ${name}`, async ({
      page,
      mount,
      field,
    }) => {
      await openDialog(page, mount, '$event.preventDefault(); dialog.closeAll()');
      await page.keyboard.press('Enter');
      await expect(field).toHaveCount(0);
      await settle(page);
      expect(page.url()).not.toContain('London');
    });
  }
}

for (const [attribute, referrer] of [
  ['', /\/lab$/],
  ['rel="noreferrer"', /^$/],
  ['referrerpolicy="no-referrer"', /^$/],
  ['referrerpolicy="origin"', /\d\/$/],
]) {
  test(`Ctrl+Enter sends the referrer that <a ${attribute}> allows`, async ({
    context,
    mount,
    field,
  }) => {
    await mount(omnibox('autoHighlight', FIELD + panel(link(`href="/lab?tab" ${attribute}`))));
    await field.fill('lo');
    const [tab] = await Promise.all([context.waitForEvent('page'), field.press('Control+Enter')]);
    await tab.waitForURL(/tab$/);
    expect(await tab.evaluate(() => document.referrer)).toMatch(referrer);
    expect(await tab.evaluate(() => window.opener)).toBeNull();
  });
}

const INNER = `<div *ngcOmniboxItem="let each" class="row"><a [routerLink]="[each]">{{ each }}</a></div>`;

for (const [kind, row] of Object.entries({ ...LINKS, 'a link inside it': INNER })) {
  test(`no click follows a barred row: ${kind}`, async ({ page, mount, field }) => {
    await mount(
      omnibox('requireMatch [isSelectable]="isOpen"', FIELD + panel(row)),
      () => ({ isOpen: ({ suggestion }) => suggestion !== 'Lima' }),
      { router: true },
    );
    await page.evaluate(() => {
      window.clicks = [];
      for (const type of ['click', 'auxclick', 'contextmenu'])
        addEventListener(type, (event) => window.clicks.push(event), true);
    });
    await field.fill('li');
    for (const how of [
      { button: 'right' },
      { button: 'middle' },
      { modifiers: ['Control'] },
      { modifiers: ['Shift'] },
      {},
    ])
      await page.getByText('Lima').click({ ...how, force: true });
    const prevented = await page.evaluate(() => window.clicks.map((each) => each.defaultPrevented));
    expect(prevented.length).toBeGreaterThanOrEqual(5);
    expect(prevented).not.toContain(false);
    expect(page.url()).not.toContain('Lima');
    expect(await valueOf(page)).toBeNull();
    await page.getByText('Lisbon').click();
    await expect(page).toHaveURL(/Lisbon$/);
  });
}
