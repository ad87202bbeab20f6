import { expect, test, valueOf } from './fixtures.js';
import { settle } from './lab/overlay.js';
import { serve } from './lab/server-page.js';
import { dropdown, FIELD, omnibox, panel } from './lab/templates.js';

const BUTTONS = '<button ngc-omnibox-clear></button><button ngc-omnibox-toggle></button>';
const SELECT = omnibox('requireMatch', FIELD + BUTTONS + panel());
const NEXT = '<input id="next" aria-label="Next" />';
const withParis = ({ FormControl }) => ({ control: new FormControl('Paris') });
const deferred = (content) => `@defer (hydrate on interaction) { <div>${content}</div> }`;

/** In one task, so that the block which the click wakes has no time to hydrate. */
async function clickAndType(page, slot, input, text) {
  await page.evaluate(
    ([slot, input, text]) => {
      document.querySelector(`[ngc-omnibox-${slot}]`).click();
      document.querySelector(input).select();
      document.querySelector(input).focus();
      document.execCommand('insertText', false, text);
    },
    [slot, input, text],
  );
  await expect(page.locator('[data-omnibox-set]')).toHaveCount(0);
  await page.evaluate(() => window.appRef.whenStable());
  await settle(page);
}

for (const [slot, template] of Object.entries({
  trigger: dropdown(),
  toggle: SELECT,
  clear: SELECT,
})) {
  const expectUndisturbed = async (page) => {
    await page.keyboard.type('cd');
    await expect(page.locator('#next')).toHaveValue('abcd');
    await expect(page.getByRole('option')).toHaveCount(0);
    expect(await valueOf(page)).toBe(slot === 'clear' ? null : 'Paris');
  };

  test(`a replayed click on the ${slot} leaves focus where the user has gone`, async ({ page }) => {
    const hydrate = await serve(page, template + NEXT, withParis, { replay: true });
    await page.locator(`[ngc-omnibox-${slot}]`).click();
    await page.locator('#next').pressSequentially('ab');
    await hydrate();
    await settle(page);
    await expectUndisturbed(page);
  });

  test(`so does a click on the ${slot} that hydrates its block`, async ({ page }) => {
    const hydrate = await serve(page, deferred(template) + NEXT, withParis, { replay: true });
    await hydrate();
    await clickAndType(page, slot, '#next', 'ab');
    await expectUndisturbed(page);
  });
}

for (const slot of ['clear', 'toggle']) {
  test(`a click on the ${slot} that hydrates its block leaves later typing and its rows`, async ({
    page,
    field,
    options,
  }) => {
    const hydrate = await serve(page, deferred(SELECT), withParis, { replay: true });
    await hydrate();
    await clickAndType(page, slot, '#q', 'lo');
    await expect(field).toHaveValue('lo');
    await expect(options).toHaveText(['London']);
  });
}

test('a trigger that was clicked twice before hydration opens', async ({ page, options }) => {
  const hydrate = await serve(page, dropdown(), withParis, { replay: true });
  await page.locator('#t').dblclick();
  await hydrate();
  await settle(page);
  await expect(options).toHaveCount(7);
});
