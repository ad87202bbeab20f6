import { AfterViewInit, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { submit } from '@angular/forms/signals';
import { NGC_OMNIBOX, provideOmnibox } from 'ngc-omnibox';
import { BINDINGS, FORMS, renderBound } from '../../specs/bindings';
import { CHIPS, cityBox, FIELD, LIMA, PARIS, render } from '../../specs/render';

describe('typing', () => {
  it.each(BINDINGS)('survives any number of unchanged writes: %s', async (binding) => {
    const { user, fill, write } = await renderBound(binding, '', { start: 'Cherry' });
    for (const text of ['', 'b', 'ba']) {
      await fill(text);
      write(null);
      expect(await user.getText()).toBe(text);
    }
  });

  it('survives a save on every key, and one at once after each change', async () => {
    const group = new FormGroup({ city: new FormControl(PARIS) });
    const save = () => group.patchValue(group.value, { emitEvent: false });
    const { user } = await render(`<div (keydown)="save()">${cityBox()}</div>`, {
      control: group.controls.city,
      save,
    });
    group.valueChanges.subscribe(save);
    await user.clear();
    await user.enterText('lima');
    expect(await user.getText()).toBe('lima');
  });

  it('survives a save from the input’s own listener, which hears a key first', async () => {
    const control = new FormControl(null);
    const field = '<input ngc-omnibox-field (input)="control.setValue(control.value)" />';
    const { user } = await render(cityBox('', field), { control });
    await user.enterText('lima');
    expect(await user.getText()).toBe('lima');
  });

  it('still filters a list that stays open when the app makes the pick itself', async () => {
    const { box, user, write } = await renderBound('reactive', 'multiple [hideOnChosen]="false"');
    box.chosen.subscribe((event) => {
      event.preventDefault();
      write([event.choice]);
    });
    await user.enterText('ap');
    await user.selectOption({ text: 'Apricot' });
    expect([box.value(), await user.getText(), await user.isOpen()]).toEqual([
      ['Apricot'],
      'ap',
      true,
    ]);
  });

  it.each(BINDINGS)('gives way to a new value: %s', async (binding) => {
    const { user, fill, write, settle } = await renderBound(binding);
    await fill('ap');
    write('Cherry');
    await settle();
    expect([await user.getText(), await user.isOpen()]).toEqual(['Cherry', false]);
  });

  it.each(FORMS)('does not outlive a reset to the same value: %s', async (binding) => {
    const { user, fill, reset, read } = await renderBound(binding, '', { start: 'Cherry' });
    await fill('Cherry pie');
    reset('Cherry');
    expect(await user.getText()).toBe('Cherry');
    await user.blur();
    expect(read()).toBe('Cherry');
  });

  it('does not outlive a native reset', async () => {
    const { user, fill, find } = await renderBound('value');
    await fill('ap');
    find('form').dispatchEvent(new Event('reset', { bubbles: true }));
    expect(await user.getText()).toBe('');
  });

  it.each(BINDINGS)('gives way to an unchanged value that answers a key: %s', async (binding) => {
    const { app, user, fill, press, write, settle } = await renderBound(binding, 'multiple', {
      start: [],
    });
    app.onShortcut = () => write([]);
    await fill('ap');
    await press('F2');
    await settle();
    expect(await user.getText()).toBe('');
  });

  it.each([false, true])('does not pass to a new control (disabled: %s)', async (disabled) => {
    const current = signal(new FormControl(null));
    const { user, fill } = await render(cityBox().replace('"control"', '"current()"'), { current });
    await fill('li');
    current.set(new FormControl({ value: null, disabled }));
    expect([await user.getText(), current().touched, current().value]).toEqual(['', false, null]);
  });

  it('survives late echoes of the tags that it made', async () => {
    const { user, fill, write } = await renderBound(
      'reactive',
      'multiple separators="," [createChoice]="tag"',
      { tag: String, content: CHIPS + FIELD },
    );
    for (const text of ['a,', 'b,', 'c']) await fill(text);
    write(['a']);
    write(['a', 'b']);
    expect([await user.getChipTexts(), await user.getText()]).toEqual([['a', 'b'], 'c']);
  });
});

describe('a submit', () => {
  it.each(BINDINGS)(
    'finds typed text in the value, and what it writes shows: %s',
    async (binding) => {
      const view = await renderBound(binding, '', { start: '' });
      const seen = [];
      view.app.onSubmit = () => {
        seen.push(view.read());
        view.write('');
      };
      await view.fill('milk');
      view.submit();
      await view.settle();
      expect([seen, await view.user.getText()]).toEqual([['milk'], '']);
    },
  );

  it.each(BINDINGS)('shows what (submitted) writes: %s', async (binding) => {
    const { box, user, fill, press, write, settle } = await renderBound(binding, '', { start: '' });
    box.submitted.subscribe(() => write(''));
    await fill('milk');
    await press('Enter');
    await settle();
    expect(await user.getText()).toBe('');
  });

  it('adds no line to a textarea that the app has just emptied', async () => {
    const { box, fill, press, write } = await renderBound('reactive', '', {
      content: '<textarea ngc-omnibox-field></textarea>',
    });
    box.submitted.subscribe(() => write(null));
    await fill('milk');
    expect(await press('Enter')).toBe(true);
  });

  it('of a signal form takes the text, with no DOM event', async () => {
    const { app, fill, read } = await renderBound('signal');
    const seen = [];
    await fill('milk');
    await submit(app.tree, async () => void seen.push(read()));
    expect(seen).toEqual(['milk']);
  });

  it.each(['blur', 'submit'])('reaches a control that updates on %s', async (updateOn) => {
    const group = new FormGroup({ city: new FormControl(null, { updateOn }) });
    const seen = [];
    const { fill, find } = await render(
      `<form [formGroup]="group" (ngSubmit)="seen.push(group.value)">
        <ngc-omnibox formControlName="city" [source]="source">${FIELD}</ngc-omnibox>
      </form>`,
      { group, seen },
    );
    await fill('milk');
    find('form').dispatchEvent(new Event('submit', { bubbles: true }));
    expect(seen).toEqual([{ city: 'milk' }]);
  });
});

describe('updateOnInput', () => {
  it('tells of an edit back to the text that a slow store has just echoed', async () => {
    const { fill, write, app } = await renderBound('reactive', 'updateOnInput');
    await fill('a');
    await fill('ab');
    write('a');
    const heard = [];
    app.control.valueChanges.subscribe((value) => heard.push(value));
    await fill('a');
    expect(heard).toEqual(['a']);
  });

  it.each(BINDINGS)('makes each keystroke the value, despite late echoes: %s', async (binding) => {
    const { user, fill, read, write, settle } = await renderBound(binding, 'updateOnInput');
    const values = [];
    for (const text of ['a', '', 'b', 'ba']) {
      await fill(text);
      values.push(read());
    }
    expect(values).toEqual(['a', '', 'b', 'ba']);
    expect(await user.getOptionTexts()).toEqual(['Banana']);
    write('b');
    await settle();
    expect(await user.getText()).toBe('ba');
  });

  it('shows what the app makes of a keystroke', async () => {
    const { user, fill, app } = await renderBound('reactive', 'updateOnInput');
    app.control.valueChanges.subscribe((text) =>
      app.control.setValue(text.slice(0, 2), { emitEvent: false }),
    );
    for (const text of ['a', 'ap', 'app']) await fill(text);
    expect(await user.getText()).toBe('ap');
  });

  it.each([
    ['', 'li'],
    ['requireMatch', null],
  ])('can be provided, and with "%s" gives %s', async (attribute, value) => {
    const providers = [provideOmnibox({ updateOnInput: true })];
    const { fill, control } = await render(cityBox(attribute), {}, { providers });
    await fill('li');
    expect(control.value).toBe(value);
  });
});

describe('inputs', () => {
  it('take a single value that is written as multiple goes off', async () => {
    const { app, user, control } = await render(cityBox('[multiple]="show()"'), {
      control: new FormControl([LIMA]),
    });
    app.show.set(false);
    control.setValue(PARIS);
    expect(await user.getText()).toBe('Paris');
  });

  it('refuse a single value if multiple stays on', async () => {
    const { fixture, box, control } = await render(cityBox('[multiple]="show()"'), {
      control: new FormControl([LIMA]),
    });
    control.setValue(PARIS);
    expect(() => fixture.detectChanges()).toThrow(/"multiple".*array/);
    expect(box.value()).toEqual([LIMA]);
  });

  it('fall back to their defaults when they are given undefined', async () => {
    const names = ['hideOnBlur', 'hideOnChosen', 'openOnFocus', 'loadingDelay', 'separators'];
    const providers = [
      provideOmnibox({ openOnFocus: true, hideOnChosen: undefined, separators: [','] }),
    ];
    const attributes = names.map((name) => `[${name}]="undefined"`).join(' ');
    const { box } = await render(cityBox(attributes), {}, { providers });
    expect(names.map((name) => box[name]())).toEqual([true, true, true, 150, [',']]);
  });
});

it('takes focus from ngAfterViewInit', async () => {
  @Component({
    imports: [NGC_OMNIBOX],
    template: ` <ngc-omnibox openOnFocus [source]="source"><ngc-omnibox-field /></ngc-omnibox> `,
  })
  class App implements AfterViewInit {
    source = () => ['Lima'];
    ngAfterViewInit() {
      document.querySelector('ngc-omnibox').focus();
    }
  }
  const fixture = TestBed.createComponent(App);
  await fixture.whenStable();
  expect(document.activeElement.getAttribute('aria-expanded')).toBe('true');
});
