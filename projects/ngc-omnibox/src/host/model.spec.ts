import { signal, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { BINDINGS, renderBound } from '../../specs/bindings';
import { CHIPS, FIELD, heldSource, panel } from '../../specs/render';
import { ValueModel } from '../../specs/value-model';

const OUTPUTS = [
  'chosen',
  'unchosen',
  'focused',
  'blurred',
  'suggestionsShown',
  'suggestionsHidden',
  'submitted',
  'sourceError',
  'stateChange',
];
const KEYS = [
  'ArrowDown',
  'ArrowUp',
  'ArrowLeft',
  'PageDown',
  'Enter',
  'Tab',
  'Escape',
  'Backspace',
];
const IDS = [0, 1, 2, 3];

const kind = (name, fields = {}) => fc.record({ do: fc.constant(name), ...fields });
const id = fc.option(fc.constantFrom(...IDS), { freq: 3 });
const step = fc.oneof(
  { weight: 4, arbitrary: kind('type', { text: fc.constantFrom('', 'a', 'ab', 'b') }) },
  {
    weight: 8,
    arbitrary: kind('key', { key: fc.constantFrom(...KEYS, 'Enter', 'ArrowDown', 'Tab') }),
  },
  {
    weight: 7,
    arbitrary: kind('reply', {
      back: fc.constantFrom(0, 0, 0, 1, 2),
      ids: fc.shuffledSubarray(IDS),
      more: fc.boolean(),
    }),
  },
  { weight: 2, arbitrary: kind('click', { row: fc.nat(2), isOvertaken: fc.boolean() }) },
  { weight: 2, arbitrary: kind('blur') },
  { weight: 2, arbitrary: kind('focus') },
  { weight: 4, arbitrary: kind('open', { ids: fc.shuffledSubarray(IDS, { minLength: 2 }) }) },
  kind('fail'),
  kind('write', { id }),
  kind('echo'),
  kind('shortcut'),
  kind('reset', { id }),
  kind('submit'),
  kind('holdPicks'),
  kind('letThrough'),
  kind('rename'),
);
const setup = fc.record({
  binding: fc.constantFrom(...BINDINGS),
  mode: fc.constantFrom('', 'requireMatch', 'multiple'),
  openOnFocus: fc.boolean(),
  start: id,
});

/** Plays the steps on an omnibox and on the model, and compares the two after each. */
async function play({ binding, mode, openOnFocus, start }, steps, picks) {
  TestBed.resetTestingModule();
  const { source, requests } = heldSource();
  const edition = signal(0);
  const toValue = (id) => (mode === 'multiple' ? [id].filter((each) => each !== null) : id);
  const nameOf = (id) => `Fruit ${id}.${edition()}`;
  const lookups = signal(0);
  const view = await renderBound(
    binding,
    `${mode} ${openOnFocus ? 'openOnFocus' : ''} loadingDelay="60000" [displayWith]="name"
      [valueWith]="id" [resolveValue]="byId" [isSelectable]="can"`,
    {
      start: toValue(start),
      content: CHIPS + FIELD + panel(),
      source,
      can: ({ suggestion }) => suggestion.id !== 3,
      byId: (id) => {
        lookups.update((count) => count + 1);
        return IDS.includes(id) ? { id, name: nameOf(id) } : null;
      },
    },
  );
  const { box, field, fixture, app } = view;
  const emitted = OUTPUTS.map(view.record);
  const model = new ValueModel(mode, toValue(start), nameOf);
  const options = () => fixture.nativeElement.querySelectorAll('[role=option]');
  const copyOfValue = () => (mode === 'multiple' ? [...model.value] : model.value);
  // A binding passes a value on only if it is another object.
  const hearsUnchanged = binding === 'reactive' || mode === 'multiple';
  const held = [];
  let holdsPicks = false;

  box.suggestionsHidden.subscribe(() => model.close());
  box.unchosen.subscribe(({ choice }) => model.remove(choice.id));
  box.chosen.subscribe((event) => {
    const how = event.sourceEvent.key ?? event.sourceEvent.type;
    picks.add(`${mode} ${how}`);
    expect(model.faultOfPick(event.choice, how)).toBe(null);
    if (!holdsPicks) return model.add(event.choice.id);
    event.preventDefault();
    held.push({ event, typed: model.hold() });
  });

  const reply = ({ back, ids, more }) => {
    const request = requests.at(-1 - back);
    const suggestions = ids.map((id) => ({
      id,
      request,
      get name() {
        return untracked(() => nameOf(id));
      },
    }));
    request?.resolve({ suggestions, nextCursor: more ? requests.length : null });
  };
  // Picking a chosen row again emits nothing, and only uses the text up.
  const noteRepeat = (row) => {
    if (mode === 'multiple' && row && model.value.includes(row.id)) model.mayUseText();
  };
  const actions = {
    type: ({ text }) => {
      model.type(text);
      return view.fill(text);
    },
    key: async ({ key }) => {
      box.focus();
      await view.settle();
      if (key === 'Enter' || key === 'Tab') noteRepeat(box.highlightedSuggestion());
      model.press(key, {
        row: box.highlightedSuggestion(),
        chip: box.highlightedChoice(),
        showsRows: options().length > 0,
      });
      await view.press(key);
    },
    reply: (step) => {
      if (model.isWaiting) step.ids.forEach((id) => noteRepeat({ id }));
      reply(step);
    },
    // Several steps in one, or few runs would get as far as rows to pick from.
    open: async ({ ids }) => {
      await actions.key({ key: 'ArrowDown' });
      actions.reply({ back: 0, ids, more: false });
    },
    fail: () => requests.at(-1)?.reject(new Error('down')),
    click: async ({ row, isOvertaken }) => {
      const pressed = box.suggestions()[row];
      options()[row]?.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
      if (!options()[row]) return;
      if (isOvertaken) actions.reply({ back: 0, ids: [2, 0, 1], more: false });
      await view.settle();
      noteRepeat(pressed);
      model.click(pressed);
      options()[row]?.click();
      view.find('ngc-omnibox-suggestions').dispatchEvent(new MouseEvent('mouseleave'));
    },
    focus: () => box.focus(),
    blur: () => {
      if (box.isFocused()) model.leave(requests);
      box.blur();
    },
    write: ({ id }) => {
      model.write(toValue(id));
      view.write(toValue(id));
    },
    echo: () => view.write(copyOfValue()),
    shortcut: () => {
      if (hearsUnchanged) model.dropTyping();
      app.onShortcut = () => view.write(copyOfValue());
      return view.press('F2');
    },
    reset: ({ id }) => {
      if (binding === 'value') return;
      model.reset(toValue(id));
      view.reset(toValue(id));
    },
    submit: () => {
      const seen = [];
      model.submit();
      app.onSubmit = () => seen.push(view.read());
      view.submit();
      expect(seen).toEqual([model.value]);
    },
    holdPicks: () => (holdsPicks = !holdsPicks),
    letThrough: () => {
      const { event, typed } = held.shift() ?? {};
      if (event) model.letThrough(event.choice.id, typed);
      event?.performDefault();
    },
    rename: () => edition.update((count) => count + 1),
  };

  for (const step of steps) {
    const before = box.suggestions();
    const lookupsBefore = lookups();
    await actions[step.do](step);
    await view.settle();

    expect([box.value(), view.read()]).toEqual([model.value, model.value]);
    model.checkText(field.value, await view.user.getChipTexts());
    model.checkHighlight(box.highlightedSuggestion());
    expect(lookups() - lookupsBefore).toBeLessThanOrEqual(IDS.length);
    for (const { request } of box.suggestions().filter((row) => !before.includes(row))) {
      expect(request.query).toBe(box.query());
    }
    expect(box.highlightedSuggestion()?.id).not.toBe(3);
    const active = field.getAttribute('aria-activedescendant');
    expect(active && document.getElementById(active)).toBe(
      view.find('[role=option][data-highlighted]'),
    );
    expect(field.getAttribute('aria-expanded')).toBe(String(box.shouldShowSuggestions()));
  }

  const heard = () => [view.read(), ...emitted.map((payloads) => payloads.length)];
  const atDestroy = heard();
  fixture.destroy();
  for (const request of requests) request.reject(new Error('late'));
  box.choose({ id: 0, name: 'Late' });
  await Promise.resolve();
  expect(heard()).toEqual(atDestroy);
  expect(requests.filter(({ signal }) => !signal.aborted)).toEqual([]);
}

it('keeps the rules for the value, whatever happens in whatever order', async () => {
  const picks = new Set();
  const steps = fc.array(step, { minLength: 20, maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(setup, steps, (...run) => play(...run, picks));
  await fc.assert(property, { seed: 20, numRuns: 300 });
  // Every way to pick was reached in every mode.
  expect(picks.size).toBe(9);
}, 240_000);
