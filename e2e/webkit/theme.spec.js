import { readFileSync } from 'node:fs';
import { CHIPS, FIELD, omnibox } from '../lab/templates.js';
import { expect, test } from './fixtures.js';

const PANEL = 'ngc-omnibox-suggestions';
const HIGHLIGHT = '[role=option][data-highlighted]';
const TRANSPARENT = 'rgba(0, 0, 0, 0)';

/** The lab's own styles would override the theme's, so this markup leaves out their classes. */
const themedBox = omnibox(
  'multiple',
  `${CHIPS}${FIELD}<${PANEL}><div *ngcOmniboxItem="let each">{{ each }}</div></${PANEL}>`,
);
const withChip = ({ FormControl }) => ({ control: new FormControl(['Paris']) });

for (const scheme of ['light', 'dark']) {
  test(`the ${scheme} theme colours and places the chips and the panel`, async ({ lab }) => {
    const theme = readFileSync('dist/ngc-omnibox/theme.css', 'utf8');
    const css = `${theme} :root { color-scheme: ${scheme}; --ngc-omnibox-accent: rgb(1, 2, 3) }`;
    await lab.mount(themedBox, withChip);
    await lab.evaluate((text) => {
      document.head.appendChild(document.createElement('style')).textContent = text;
    }, css);
    await lab.click('#q');
    await lab.press('l');
    await expect.poll(() => lab.texts(HIGHLIGHT)).toEqual(['Lima']);

    const isDark = async (selector, property) => {
      const colour = await lab.style(selector, property);
      expect(colour).toMatch(/^rgb\(/);
      return colour.match(/\d+/g).every((channel) => channel < 128);
    };
    expect(await isDark(PANEL, 'backgroundColor')).toBe(scheme === 'dark');
    expect(await isDark(PANEL, 'color')).toBe(scheme === 'light');
    expect(await lab.style(HIGHLIGHT, 'borderLeftColor')).toBe('rgb(1, 2, 3)');
    expect(await lab.style('.chip', 'backgroundColor')).not.toBe(TRANSPARENT);

    const host = await lab.rect('ngc-omnibox');
    const list = await lab.rect(PANEL);
    expect(list.top).toBeGreaterThanOrEqual(host.bottom);
    expect(list.width).toBeCloseTo(host.width, 0);
    expect((await lab.rect('.chip')).right).toBeLessThanOrEqual((await lab.rect('#q')).left);
  });
}
