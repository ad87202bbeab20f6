// <ngc-select> in each kind of binding. The consumer check runs these on Angular 22 too.
import { expect, test } from './fixtures.js';
import { select, shownIn, withCountries } from './lab/selects.js';

const BINDINGS = {
  reactive: [
    '[formControl]="control"',
    ({ FormControl, Validators }) => {
      const control = new FormControl('JP', Validators.required);
      return { control, read: () => control.value, write: (code) => control.setValue(code) };
    },
  ],
  'template-driven': [
    'name="country" required [(ngModel)]="model"',
    ({ signal }) => {
      const model = signal('JP');
      return { model, read: model, write: model.set };
    },
  ],
  signal: [
    '[formField]="tree.code"',
    ({ signal, form, required }) => {
      const model = signal({ code: 'JP' });
      const tree = form(model, (path) => required(path.code));
      return { tree, read: () => model().code, write: (code) => model.set({ code }) };
    },
  ],
};

for (const [kind, [binding, members]] of Object.entries(BINDINGS)) {
  for (const zone of [false, true]) {
    test(`a select follows its form: ${kind}, ${zone ? 'with' : 'without'} zone.js`, async ({
      page,
      mount,
      field,
    }) => {
      const read = () => page.evaluate(() => window.app.read());
      await mount(
        `<form><mat-form-field>${select(`ngcOmniboxMatField ${binding}`)}<mat-error>Wrong</mat-error></mat-form-field><input /></form>`,
        withCountries(members),
        { zone },
      );
      await expect(field).toHaveValue('Japan');
      await expect(field).toHaveAttribute('aria-required', 'true');
      await page.keyboard.press('Tab');
      await page.keyboard.type('sp');
      await page.keyboard.press('Enter');
      expect(await read()).toBe('ES');

      await page.evaluate(() => window.app.zone.run(() => window.app.write('FR')));
      await expect.poll(() => shownIn(page)).toBe('France');
      await field.fill('');
      expect(await read()).toBe('FR');
      await page.keyboard.press('Tab');
      await expect(page.getByText('Wrong')).toBeVisible();
      expect(await read()).toBe(null);
    });
  }
}
