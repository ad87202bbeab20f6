// The rules for the value, in each kind of binding. The consumer check runs these on Angular 22 too.
import { expect, test } from './fixtures.js';
import { FIELD, OVERLAY } from './lab/templates.js';

/** How each kind is bound, and the members that the app reads, writes and resets it by. */
const BINDINGS = {
  reactive: [
    '[formControl]="control"',
    ({ FormControl, Validators }, start) => {
      const control = new FormControl(start, Validators.required);
      return {
        control,
        read: () => control.value,
        write: (value) => control.setValue(value),
        reset: (value) => control.reset(value),
      };
    },
  ],
  'template-driven': [
    'name="city" [(ngModel)]="model" #ngModel="ngModel"',
    ({ signal }, start) => {
      const model = signal(start);
      return { model, read: model, write: model.set };
    },
    'ngModel.reset',
  ],
  signal: [
    '[formField]="tree.city"',
    ({ signal, form }, start) => {
      const model = signal({ city: start });
      const tree = form(model);
      return {
        tree,
        read: () => model().city,
        write: (city) => model.set({ city }),
        reset: (city) => tree().reset({ city }),
      };
    },
  ],
  value: [
    '[(value)]="model"',
    ({ signal }, start) => {
      const model = signal(start);
      return { model, read: model, write: model.set };
    },
  ],
};

const read = (page) => page.evaluate(() => window.app.read());
const log = (page) => page.evaluate(() => window.app.log);

for (const [kind, [binding, members, reset = 'reset']] of Object.entries(BINDINGS)) {
  for (const zone of [false, true]) {
    test.describe(`${kind}, ${zone ? 'with' : 'without'} zone.js`, () => {
      const start = (mount, attributes, value, { onSubmit = '', shortcut = '0' } = {}) =>
        mount(
          `<form #form (submit)="$event.preventDefault(); log.push(read()); ${onSubmit}" (keydown.f2)="${shortcut}">
            <ngc-omnibox ${binding} [source]="source" ${attributes}>${FIELD + OVERLAY}</ngc-omnibox>
            <button [disabled]="read()?.includes('!')" style="float: right">Save</button>
          </form>
          <dialog #dialog><button (click)="dialog.close()">No</button></dialog>`,
          `(kit) => (${members})(kit, ${JSON.stringify(value)})`,
          { zone },
        );

      test('looking, emptying and undoing leave the right value', async ({
        page,
        mount,
        field,
      }) => {
        await start(mount, 'requireMatch openOnFocus', 'Paris');
        await field.focus();
        await expect(page.locator('[data-highlighted]')).toHaveText('Paris');
        await field.press('Enter');
        expect(await read(page)).toBe('Paris');
        for (const key of ['ControlOrMeta+a', 'Delete', 'ControlOrMeta+z', 'Tab']) {
          await page.keyboard.press(key);
        }
        expect(await read(page)).toBe('Paris');
        await field.fill('');
        await field.press('Tab');
        expect(await read(page)).toBe(null);
      });

      test('an autosave eats no letters, and a dialog takes no text', async ({
        page,
        mount,
        field,
      }) => {
        await start(mount, '(chosen)="$event.preventDefault(); dialog.showModal()"', 'Paris');
        await field.focus();
        await page.keyboard.press('End');
        await page.evaluate(() => setInterval(() => window.app.write(window.app.read()), 5));
        await page.keyboard.press('ControlOrMeta+a');
        await page.keyboard.type('lis', { delay: 30 });
        await expect(field).toHaveValue('lis');
        for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
        await page.getByText('No', { exact: true }).click();
        await expect(field).toHaveValue('Paris');
        expect(await read(page)).toBe('Paris');
      });

      test('each submit sees the text, and what it writes shows', async ({
        page,
        mount,
        field,
      }) => {
        await start(mount, '', '', { onSubmit: "write('')", shortcut: 'form.requestSubmit()' });
        const routes = {
          milk: () => field.press('Enter'),
          eggs: () => field.press('F2'),
          tea: () => page.getByText('Save').click(),
        };
        for (const [text, send] of Object.entries(routes)) {
          await field.fill(text);
          await send();
          await expect(field).toHaveValue('');
        }
        for (const text of ['no!', 'rice']) {
          await field.fill(text);
          await field.press('Enter');
        }
        expect(await log(page)).toEqual(['milk', 'eggs', 'tea', 'rice']);
      });

      if (kind === 'value') return;
      test('typing does not outlive a reset', async ({ page, mount, field }) => {
        await start(mount, '', 'Paris', { shortcut: `${reset}('Paris')` });
        await field.fill('Parma');
        await field.press('F2');
        await expect(field).toHaveValue('Paris');
        await field.blur();
        expect(await read(page)).toBe('Paris');
      });
    });
  }
}

test('a signal form’s submit() and reset() are heard with no event', async ({
  page,
  mount,
  field,
}) => {
  await mount(
    `<ngc-omnibox [formField]="tree.city" [source]="source">${FIELD}</ngc-omnibox>`,
    ({ signal, form, submit }) => {
      const model = signal({ city: '' });
      const tree = form(model);
      const send = () => submit(tree, async () => void window.app.log.push(model().city));
      return { tree, send };
    },
  );
  await field.fill('lost');
  await page.evaluate(() => window.app.tree().reset());
  await expect(field).toHaveValue('');
  await field.fill('milk');
  await page.evaluate(() => window.app.send());
  expect(await log(page)).toEqual(['milk']);
});

test('a signal form’s markAsTouched() leaves the list and the typing alone', async ({
  page,
  mount,
  field,
  options,
}) => {
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await mount(
    `<ngc-omnibox [formField]="tree.city" [source]="source">${FIELD + OVERLAY}</ngc-omnibox>`,
    ({ signal, form }) => {
      const model = signal({ city: '' });
      return { tree: form(model), read: () => model().city };
    },
  );
  await field.fill('l');
  await page.evaluate(() =>
    [window.app.tree.city, window.app.tree].map((each) => each().markAsTouched()),
  );
  await expect(options).toHaveCount(3);
  await page.keyboard.type('o');
  await expect(options).toHaveText(['London']);
  await field.blur();
  // The omnibox warns if the private methods that it wraps have gone.
  expect([await read(page), warnings]).toEqual(['lo', []]);
});

test('a bare ngModel gives several choices none', async ({ page, mount, field }) => {
  await mount(`<ngc-omnibox multiple ngModel [source]="source">${FIELD + OVERLAY}</ngc-omnibox>`);
  expect(await page.evaluate(() => window.box().value())).toEqual([]);
  await field.fill('p');
  await field.press('Enter');
  expect(await page.evaluate(() => window.box().value())).toEqual(['Paris']);
});

test('a lookup that counts its requests in a signal makes one', async ({ page, mount, field }) => {
  await mount(
    `<ngc-omnibox [value]="1" [source]="source" [valueWith]="id" [resolveValue]="byId">${FIELD}</ngc-omnibox>`,
    ({ signal }) => {
      const requests = signal(0);
      const city = signal('Lima');
      const byId = () => (requests.update((count) => count + 1), city());
      return { requests, city, byId, id: () => 1 };
    },
  );
  await expect(field).toHaveValue('Lima');
  await page.evaluate(() => window.app.city.set('Oslo'));
  await expect(field).toHaveValue('Oslo');
  expect(await page.evaluate(() => window.app.requests())).toBe(2);
});

for (const [kind, [binding, members]] of Object.entries(BINDINGS).slice(0, 3)) {
  test(`Material’s matcher decides aria-invalid: ${kind}`, async ({ page, mount, field }) => {
    await mount(
      `<mat-form-field>
        <ngc-omnibox ngcOmniboxMatField ${binding} [source]="source" [errorStateMatcher]="matcher">${FIELD}</ngc-omnibox>
        <mat-error>Wrong</mat-error>
      </mat-form-field> {{ show() }}`,
      `(kit) => ({
        ...(${members})(kit, 'Paris'),
        matcher: {
          isErrorState: () => app.show() && !app.tree,
          isSignalErrorState: (tree) => app.show() && tree().value() === 'Paris',
        },
      })`,
    );
    await expect(page.getByText('Wrong')).toBeVisible();
    await expect(field).toHaveAttribute('aria-invalid', 'true');
    await page.evaluate(() => window.app.show.set(false));
    await expect(field).not.toHaveAttribute('aria-invalid');
  });
}
