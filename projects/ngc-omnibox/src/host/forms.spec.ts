import { signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { debounce, disabled, form, FormField, readonly, required } from '@angular/forms/signals';
import { TestBed } from '@angular/core/testing';
import { OmniboxHarness } from 'ngc-omnibox/testing';
import { cityBox, FIELD, LIMA, LONDON, panel, PARIS, render } from '../../specs/render';

const bound = (binding, attributes = '') =>
  cityBox(attributes).replace('[formControl]="control"', binding);

describe('reactive forms', () => {
  it('writes a value without emitting, dirtying, searching or opening', async () => {
    const source = jest.fn();
    const changed = jest.fn();
    const { user, control, values } = await render(cityBox('(valueChange)="changed()"'), {
      source,
      changed,
    });
    await user.focus();
    control.setValue(PARIS);
    expect([await user.getText(), await user.isOpen(), control.dirty, values]).toEqual([
      'Paris',
      false,
      false,
      [PARIS],
    ]);
    expect([source.mock.calls, changed.mock.calls]).toEqual([[], []]);
  });

  it('emits once for a pick, and is touched only on leaving', async () => {
    const { user, control, values } = await render(cityBox('requireMatch'));
    await user.enterText('lo');
    await user.selectOption({ text: 'London' });
    expect([values, control.dirty, control.touched]).toEqual([[LONDON], true, false]);
    await user.blur();
    expect([values, control.touched]).toEqual([[LONDON], true]);
  });

  it('clears typed text on reset, even when the value was null already', async () => {
    const { user, control, fill } = await render();
    control.setValue(PARIS);
    await fill('');
    await fill('li');
    control.reset();
    expect([await user.getText(), await user.isOpen()]).toEqual(['', false]);
  });

  it('lets a listener reset the control after each pick', async () => {
    const { user, control, press, values } = await render(cityBox('requireMatch'));
    control.valueChanges.subscribe(() => control.reset(null, { emitEvent: false }));
    await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
    expect([values, await user.getText()]).toEqual([[LIMA, LIMA], '']);
  });

  it('closes when disabled, and works again when enabled', async () => {
    const { user, control } = await render();
    await user.enterText('l');
    control.disable();
    expect([await user.isDisabled(), await user.isOpen(), control.value]).toEqual([
      true,
      false,
      null,
    ]);
    control.enable();
    expect(await user.isDisabled()).toBe(false);
  });

  it('commits the text for a submit button inside the widget', async () => {
    const { fill, find, control } = await render(cityBox('', `${FIELD}<button></button>`));
    await fill('li');
    find('button').click();
    expect(control.value).toBe('li');
  });

  it('honours updateOn', async () => {
    const control = new FormControl(null, { updateOn: 'blur' });
    const { user, press } = await render(cityBox(), { control });
    await press('ArrowDown', 'Enter');
    expect(control.value).toBe(null);
    await user.enterText('!');
    await user.blur();
    expect(control.value).toBe('Lima!');
  });

  it('marks the input required, and invalid once the form has judged it', async () => {
    const control = new FormControl(null, Validators.required);
    const { field, settle, press } = await render(cityBox(), { control });
    const aria = () => [field.getAttribute('aria-required'), field.getAttribute('aria-invalid')];
    expect(aria()).toEqual(['true', null]);
    control.markAsTouched();
    await settle();
    expect(aria()).toEqual(['true', 'true']);
    await press('ArrowDown', 'Enter');
    expect(aria()).toEqual(['true', null]);
  });

  it('keeps the rows of a FormArray apart', async () => {
    const rows = new FormArray([
      new FormControl(PARIS),
      new FormControl(null),
      new FormControl(null),
    ]);
    const { loader, fixture } = await render(
      `<form [formGroup]="group"><div formArrayName="rows">
        @for (row of rows.controls; track row) {
          <ngc-omnibox [formControlName]="$index" [source]="source" [displayWith]="name">${FIELD + panel()}</ngc-omnibox>
        }
      </div></form><button (click)="rows.removeAt(0)"></button>`,
      { rows, group: new FormGroup({ rows }) },
    );
    const [, second, third] = await loader.getAllHarnesses(OmniboxHarness);
    await second.enterText('lo');
    expect([await second.getOptionTexts(), await third.getOptionTexts()]).toEqual([['London'], []]);
    await second.selectOption({ text: 'London' });
    fixture.nativeElement.querySelector('button').click();
    expect([await second.getText(), await third.getText(), rows.value]).toEqual([
      'London',
      '',
      [LONDON, null],
    ]);
  });
});

describe('bindings', () => {
  it.each(['[(value)]="city"', '[(ngModel)]="city" name="city"'])(
    'works both ways through %s',
    async (binding) => {
      const city = signal(PARIS);
      const { user, fill, press, settle } = await render(bound(binding, 'requireMatch'), { city });
      expect(await user.getText()).toBe('Paris');
      await fill('lo');
      await press('Enter');
      expect(city()).toBe(LONDON);
      city.set(null);
      await settle();
      expect(await user.getText()).toBe('');
    },
  );

  it('works both ways through [(query)]', async () => {
    const query = signal('p');
    const { user, press } = await render(cityBox('requireMatch [(query)]="query"'), { query });
    expect([await user.getText(), await user.isOpen()]).toEqual(['p', false]);
    await user.enterText('a');
    expect(query()).toBe('pa');
    query.set('lo');
    expect([await user.getText(), await user.getOptionTexts()]).toEqual(['lo', ['London']]);
    await press('Enter');
    expect(query()).toBe('');
  });

  it('focuses the field when its host is focused', async () => {
    const { find, user } = await render();
    find('ngc-omnibox').focus();
    expect(await user.isFocused()).toBe(true);
  });
});

describe('signal forms', () => {
  async function signalForm(schema) {
    const model = signal({ city: null });
    const tree = TestBed.runInInjectionContext(() => form(model, schema));
    return {
      model,
      ...(await render(
        bound('[formField]="tree.city"', 'requireMatch'),
        { tree },
        { imports: [FormField] },
      )),
    };
  }

  it('carries the value and each state to the input', async () => {
    const mode = signal('');
    const { model, user, field, press, settle } = await signalForm((path) => {
      required(path.city);
      disabled(path.city, () => mode() === 'disabled');
      readonly(path.city, () => mode() === 'readonly');
    });
    await user.focus();
    await user.blur();
    expect([field.getAttribute('aria-required'), field.getAttribute('aria-invalid')]).toEqual([
      'true',
      'true',
    ]);
    await press('ArrowDown', 'Enter');
    expect([model().city, field.getAttribute('aria-invalid')]).toEqual([LIMA, null]);
    for (const each of ['disabled', 'readonly', '']) {
      mode.set(each);
      await settle();
      expect([field.disabled, field.readOnly]).toEqual([each === 'disabled', each === 'readonly']);
    }
    model.set({ city: PARIS });
    expect(await user.getText()).toBe('Paris');
  });

  it('keeps typing when a debounced change is written back', async () => {
    let release;
    const { model, user, press, fill, settle } = await signalForm((path) =>
      debounce(path.city, () => new Promise((resolve) => (release = resolve))),
    );
    await press('ArrowDown', 'Enter');
    await fill('pa');
    release();
    await settle();
    expect([await user.getText(), model().city]).toEqual(['pa', LIMA]);
    await fill('');
    await fill('lo');
    release();
    await settle();
    expect([await user.getText(), model().city]).toEqual(['lo', null]);
  });
});

describe('autofill', () => {
  it.each([
    ['St Louis', 'St. Louis'],
    ['Winston Salem', 'Winston-Salem'],
    ['25 mg', null],
  ])('reads %s as %s', async (filled, value) => {
    const { field, control } = await render(cityBox('requireMatch'), {
      source: () => ['St. Louis', 'Winston-Salem', '2.5 mg'],
    });
    field.value = filled;
    field.dispatchEvent(new Event('input', { bubbles: true }));
    expect(control.value).toBe(value);
  });

  it.each([
    ['requireMatch', 'paris', PARIS, 'Paris'],
    ['requireMatch', 'Par', null, ''],
    ['', 'Par', 'Par', 'Par'],
  ])('with "%s" takes %s as %j', async (attribute, filled, value, text) => {
    const { field, user, control, app, settle } = await render(cityBox(attribute), {
      source: async () => [LIMA, PARIS],
    });
    field.value = filled;
    for (const type of ['focusin', 'input', 'change', 'focusout'])
      field.dispatchEvent(new Event(type, { bubbles: true }));
    await app.source({});
    await settle();
    expect([control.value, await user.getText(), await user.isOpen()]).toEqual([
      value,
      text,
      false,
    ]);
  });
});
