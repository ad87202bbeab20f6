import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, NgModel } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { By } from '@angular/platform-browser';
import { FIELD, panel, render } from './render';

export const FRUIT = ['Apple', 'Apple pie', 'Apricot', 'Banana', 'Cherry'];
const searchFruit = ({ query }) =>
  FRUIT.filter((name) => name.toLowerCase().startsWith(query.toLowerCase()));

/** Each way to bind a value, with how an app reads, writes and resets it. */
const WAYS = {
  reactive: (start, updateOn?) => {
    const control = new FormControl(start, { updateOn });
    return {
      attribute: '[formControl]="control"',
      state: { control },
      read: () => control.value,
      write: (value) => control.setValue(value),
      reset: (value) => control.reset(value, { emitEvent: false }),
    };
  },
  'template-driven': (start) => {
    const model = signal(start);
    return {
      attribute: 'name="fruit" [(ngModel)]="model"',
      state: { model },
      read: model,
      write: model.set,
      reset: (value, fixture) =>
        fixture.debugElement.query(By.directive(NgModel)).injector.get(NgModel).reset(value),
    };
  },
  signal: (start) => {
    const model = signal({ fruit: start });
    const tree = TestBed.runInInjectionContext(() => form(model));
    return {
      attribute: '[formField]="tree.fruit"',
      state: { tree },
      read: () => model().fruit,
      write: (fruit) => model.set({ fruit }),
      reset: (fruit) => tree().reset({ fruit }),
    };
  },
  value: (start) => {
    const model = signal(start);
    return { attribute: '[(value)]="model"', state: { model }, read: model, write: model.set };
  },
};

export const BINDINGS = Object.keys(WAYS);
export const FORMS = BINDINGS.filter((binding) => binding !== 'value');

/** Renders an omnibox of fruit in a form. The app's `onSubmit` and `onShortcut` can be set later. */
export async function renderBound(
  binding,
  attributes = '',
  {
    start = null,
    content = FIELD + panel(),
    updateOn = undefined,
    markup = undefined,
    imports = [],
    ...state
  } = {},
) {
  const way = WAYS[binding](start, updateOn);
  const picker =
    markup?.(way.attribute) ??
    `<ngc-omnibox ${way.attribute} [source]="source" ${attributes}>${content}</ngc-omnibox>`;
  const nothing = () => undefined;
  const view = await render(
    `<form (submit)="$event.preventDefault(); onSubmit()" (keydown.f2)="onShortcut()">
      ${picker}
    </form>`,
    { source: searchFruit, onSubmit: nothing, onShortcut: nothing, ...way.state, ...state },
    { imports: [FormField, imports] },
  );
  // ngModel writes a microtask after each check.
  const settleOnce = view.settle;
  const settle = async () => {
    await settleOnce();
    await settleOnce();
  };
  await settle();
  return Object.assign(view, {
    settle,
    read: way.read,
    write: way.write,
    reset: (value) => way.reset(value, view.fixture),
    submit: () =>
      view.find('form').dispatchEvent(new Event('submit', { bubbles: true, cancelable: true })),
  });
}
