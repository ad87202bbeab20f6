import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { CHIPS, cityBox, FIELD, heldSource, panel, render } from '../../specs/render';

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

const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: fc.constantFrom('', 'a', 'ab', 'b') }) },
  { weight: 4, arbitrary: fc.record({ key: fc.constantFrom(...KEYS) }) },
  { weight: 4, arbitrary: fc.record({ reply: fc.nat(2), rows: fc.nat(4), more: fc.boolean() }) },
  fc.record({ fail: fc.nat(2) }),
  fc.record({ click: fc.nat(3) }),
  fc.record({ blur: fc.constant(true) }),
  fc.record({ write: fc.boolean() }),
);

it('holds its promises under any order of typing, keys, clicks, writes and replies', async () => {
  const picks = new Set();
  const run = async (mode, steps) => {
    TestBed.resetTestingModule();
    const multiple = mode === 'multiple';
    const { source, requests } = heldSource();
    const can = ({ suggestion }) => suggestion.selectable;
    const view = await render(cityBox(`${mode} [isSelectable]="can"`, CHIPS + FIELD + panel()), {
      source,
      can,
    });
    const { box, control, field, fixture } = view;
    const emitted = OUTPUTS.map(view.record);

    // The model: the value is what was last written, then changed only as the user asked.
    let expected = multiple ? [] : null;
    let typed = null;
    box.chosen.subscribe(({ choice, sourceEvent }) => {
      expect(choice.selectable).toBe(true);
      picks.add(`${mode} ${sourceEvent.key ?? sourceEvent.type}`);
      expected = multiple ? [...expected, choice] : choice;
      typed = null;
    });
    box.unchosen.subscribe(({ choice }) => (expected = expected.filter((each) => each !== choice)));
    const commitText = () => {
      if (!mode && typed) expected = typed;
      typed = null;
    };

    for (const step of steps) {
      const before = box.suggestions();
      const request = requests.at(-1 - (step.reply ?? step.fail ?? 0));
      if ('type' in step) {
        typed = step.type;
        if (!typed && !multiple) expected = null;
        await view.fill(step.type);
      } else if ('key' in step) {
        if (step.key === 'Enter' && !box.highlightedSuggestion()) commitText();
        await view.press(step.key);
      } else if ('reply' in step) {
        const row = (_, i) => ({ name: `Row ${i}`, request, selectable: i !== step.rows % 3 });
        request?.resolve({
          suggestions: Array.from({ length: step.rows }, row),
          nextCursor: step.more ? requests.length : null,
        });
      } else if ('fail' in step) {
        request?.reject(new Error('down'));
      } else if ('click' in step) {
        fixture.nativeElement.querySelectorAll('[role=option]')[step.click]?.click();
      } else if ('blur' in step) {
        if (box.isFocused()) commitText();
        box.blur();
      } else {
        const written = step.write ? { name: 'Written' } : null;
        control.setValue((expected = multiple ? [written].filter(Boolean) : written));
        typed = null;
      }
      await view.settle();

      expect(box.value()).toEqual(expected);
      expect(control.value ?? (multiple ? [] : null)).toEqual(expected);
      for (const { request } of box.suggestions().filter((row) => !before.includes(row))) {
        expect(request.query).toBe(box.query());
      }
      expect(box.highlightedSuggestion()?.selectable).not.toBe(false);
      const active = field.getAttribute('aria-activedescendant');
      expect(active && document.getElementById(active)).toBe(view.find('[data-highlighted]'));
      expect(field.getAttribute('aria-expanded')).toBe(String(box.shouldShowSuggestions()));
    }

    const counts = () => [view.values, ...emitted].map((payloads) => payloads.length);
    const atDestroy = counts();
    fixture.destroy();
    for (const request of requests) request.reject(new Error('late'));
    box.choose({ name: 'Late' });
    await Promise.resolve();
    expect(counts()).toEqual(atDestroy);
    expect(requests.filter(({ signal }) => !signal.aborted)).toEqual([]);
  };

  const modes = fc.constantFrom('', 'requireMatch', 'multiple');
  await fc.assert(fc.asyncProperty(modes, fc.array(step, { minLength: 20, maxLength: 50 }), run), {
    seed: 20,
    numRuns: 120,
  });
  // Every way to pick was reached in every mode.
  expect(picks.size).toBe(9);
});
