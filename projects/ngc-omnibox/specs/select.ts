import { signal } from '@angular/core';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { SelectHarness } from 'ngc-omnibox/testing';
import { renderBound } from './bindings';

export const COUNTRIES = [
  { code: 'FR', name: 'France', region: 'Europe' },
  { code: 'JP', name: 'Japan', region: 'Asia' },
  { code: 'PE', name: 'Peru', region: 'America', isClosed: true },
  { code: 'ES', name: 'Spain', region: 'Europe' },
];
export const BY_CODE = '[items]="items()" itemLabel="name" itemValue="code"';
export const warnings = () => jest.mocked(console.warn).mock.calls.map(([text]) => text);

export async function select(attributes, { binding = 'reactive', inside = '', ...state } = {}) {
  const items = signal(COUNTRIES);
  const selections = [];
  const view = await renderBound(binding, '', {
    items,
    selections,
    imports: NGC_SELECT,
    markup: (bound) =>
      `<ngc-select ${bound} (selectionChange)="selections.push($event)" ${attributes}>${inside}</ngc-select>`,
    ...state,
  });
  return Object.assign(view, {
    items,
    selections,
    user: await view.loader.getHarness(SelectHarness),
  });
}
