import { expect, test, valueOf } from './fixtures.js';
import { expectBeside, overlayBox, removePopovers, THEME } from './lab/overlay.js';
import { FIELD, ITEM, omnibox, OVERLAY } from './lab/templates.js';

test.beforeEach(({ page }) => removePopovers(page));

const opener = (content) =>
  `<button (click)="dialogs.open(content)">Open</button><ng-template #content>${content}</ng-template>`;
const DIALOGS = {
  'a native dialog': [
    `<button (click)="dialog.showModal()">Open</button><dialog #dialog>${overlayBox}</dialog>`,
  ],
  'a transformed native dialog': [
    `<button (click)="dialog.showModal()">Open</button>
    <dialog #dialog style="height: 200px; transform: translate(20px, 30px) scale(0.9)">${overlayBox}</dialog>`,
  ],
  'an app’s own modal': [
    `<button>Open</button><div role="dialog" aria-modal="true"
      style="position: fixed; inset: 200px; z-index: 5000; background: white">${overlayBox}</div>`,
  ],
  'a CDK dialog': [opener(overlayBox), ({ inject, Dialog }) => ({ dialogs: inject(Dialog) })],
  'a Material dialog': [
    opener(overlayBox),
    ({ inject, MatDialog }) => ({ dialogs: inject(MatDialog) }),
  ],
};
for (const [name, [template, setup]] of Object.entries(DIALOGS)) {
  test(`without popovers, works in ${name}`, async ({ page, mount, field, options }) => {
    await mount(template, setup);
    await page.getByText('Open').click();
    await field.click();
    await field.fill('l');
    await expectBeside(page);
    await options.last().click();
    expect(await valueOf(page)).toBe('London');
    await expect(page.getByRole('dialog')).toBeVisible();
  });
}

for (const shadow of [false, true]) {
  test(`without popovers, escapes a clipping parent${shadow ? ' in a shadow root' : ''}`, async ({
    page,
    mount,
    field,
    options,
  }) => {
    const styles = `.clip { height: 30px; overflow: hidden; transform: translateX(9px); color: rgb(1, 2, 3) }
      .cover { position: relative; z-index: 5; height: 400px }`;
    await mount(`<div class="clip">${overlayBox}</div><div class="cover"></div>`, undefined, {
      styles,
      shadow,
    });
    await field.fill('l');
    await expectBeside(page);
    await expect(options.first()).toHaveCSS('color', 'rgb(1, 2, 3)');
    await expect(options.first()).toHaveCSS('min-height', '30px');
    await options.last().click();
    expect(await valueOf(page)).toBe('London');
  });
}

test('without popovers, keeps the theme and what the app set around it', async ({
  page,
  mount,
  field,
  options,
}) => {
  const box = omnibox('', `${FIELD}<div ngc-omnibox-suggestions ngcOmniboxOverlay>${ITEM}</div>`);
  await mount(
    `<div style="color-scheme: dark; --ngc-omnibox-panel-height: 77px; font: 20px monospace">${box}</div>`,
  );
  await page.addStyleTag({ content: THEME });
  await field.fill('l');
  const list = page.getByRole('listbox');
  await expect(list).toHaveCSS('background-color', 'rgb(28, 31, 43)');
  await expect(list).toHaveCSS('border-top-width', '1px');
  await expect(list).toHaveCSS('height', '77px');
  await expect(options.first()).toHaveCSS('cursor', 'pointer');
  await expect(options.first()).toHaveCSS('font', '20px monospace');
});

test('without popovers, an unstyled omnibox stays so', async ({ page, mount, field, options }) => {
  await mount(omnibox('class="ngc-omnibox-unstyled"', FIELD + OVERLAY));
  await page.addStyleTag({ content: THEME });
  await field.fill('l');
  await expect(options.first()).toHaveCSS('cursor', 'auto');
});
