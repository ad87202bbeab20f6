import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { FIELD, omnibox, OVERLAY } from './templates.js';

export const overlayBox = omnibox('requireMatch', FIELD + OVERLAY);
export const withMany = ({ range }) => ({ source: () => range(60) });

/** Waits for the panel to touch the field on a side, and to be as wide. */
export async function expectBeside(page, side = 'below') {
  const offsets = async () => {
    const [field, list] = [
      await page.locator('#q').boundingBox(),
      await page.locator('.list').boundingBox(),
    ];
    const gap =
      side === 'below' ? list?.y - field.y - field.height : field.y - list?.y - list?.height;
    return [gap, list?.x - field.x, list?.width - field.width].map((offset) =>
      Math.abs(Math.round(offset)),
    );
  };
  await expect.poll(offsets).toEqual([0, 0, 0]);
}

export const THEME = readFileSync('dist/ngc-omnibox/theme.css', 'utf8');

/** The theme as a browser reads it that does not know these features. */
export const themeWithout = (...features) =>
  features.reduce((css, feature) => css.replaceAll(feature, `${feature}-unknown`), THEME);

/** Waits until what was observed in one frame has been acted on in the next. */
export const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

/** Makes the next page like a browser from before popovers. */
export const removePopovers = (page) =>
  page.addInitScript(() => {
    for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover']) {
      delete HTMLElement.prototype[name];
    }
  });
