import { THEME } from './overlay.js';

export const SEARCHES = ['field', 'panel', 'none'];

export const select = (attributes = '[formControl]="control"', content = '') =>
  `<label for="s">Country</label>
  <ngc-select inputId="s" [items]="items" itemLabel="name" itemValue="code" ${attributes}>${content}</ngc-select>`;

/** Gives the text of a setup whose members are the countries, and those of `more`. */
export const withCountries = (more = '() => ({})') => `(kit) => ({
  items: [
    { code: 'FR', name: 'France', region: 'Europe' },
    { code: 'JP', name: 'Japan', region: 'Asia' },
    { code: 'PE', name: 'Peru', region: 'America', isClosed: true },
    { code: 'ES', name: 'Spain', region: 'Europe' },
  ],
  ...(${more})(kit),
})`;

export const addTheme = (page) => page.addStyleTag({ content: THEME });

/** The text that the select shows for a single value. */
export const shownIn = (page) =>
  page.locator('#s').evaluate((control) => control.value || control.textContent.trim());
