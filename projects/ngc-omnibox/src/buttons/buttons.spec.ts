import { signal } from '@angular/core';
import { provideOmnibox } from 'ngc-omnibox';
import { BINDINGS, renderBound } from '../../specs/bindings';
import { cityBox, create, FIELD, LIMA, panel, render } from '../../specs/render';

const BUTTONS = '<button ngc-omnibox-clear></button><button ngc-omnibox-toggle></button>';
const content = FIELD + BUTTONS + panel();

describe('the toggle button', () => {
  it.each(['', 'openOnFocus'])(
    'opens and closes the list, with focus in the field %s',
    async (more) => {
      const onSubmit = jest.fn();
      const { user, find, read } = await renderBound('reactive', `requireMatch ${more}`, {
        content,
        start: 'Cherry',
        onSubmit,
      });
      const toggle = find('[ngc-omnibox-toggle]');
      await user.clickToggle();
      expect([await user.getHighlightedText(), await user.isFocused()]).toEqual(['Cherry', true]);
      expect(toggle.getAttribute('aria-expanded')).toBe('true');
      expect(toggle.getAttribute('aria-controls')).toBe(find('[role=listbox]').id);
      await user.clickToggle();
      expect([await user.isOpen(), await user.isFocused(), read()]).toEqual([
        false,
        true,
        'Cherry',
      ]);
      expect(onSubmit).not.toHaveBeenCalled();
    },
  );

  it.each(['readonly', 'disabled', 'off'])('is disabled by %s', async (lock) => {
    const { find } = await renderBound('value', lock, { content });
    expect(find('[ngc-omnibox-toggle]').disabled).toBe(true);
  });
});

describe('the clear button', () => {
  it.each(BINDINGS)('shows for a value that code has set, and clears it: %s', async (binding) => {
    const { user, write, read, settle } = await renderBound(binding, 'requireMatch', { content });
    expect(await user.canClear()).toBe(false);
    write('Banana');
    await settle();
    await user.clickClear();
    expect([read(), await user.getText(), await user.canClear()]).toEqual([null, '', false]);
    expect(await user.isFocused()).toBe(true);
  });

  it('shows for text alone, and not while the omnibox is locked', async () => {
    const locked = signal(false);
    const { user } = await renderBound('value', '[readonly]="locked()"', { content, locked });
    await user.enterText('ap');
    expect(await user.canClear()).toBe(true);
    locked.set(true);
    expect(await user.canClear()).toBe(false);
  });
});

describe('both buttons', () => {
  const namesIn = async (buttons, providers = []) => {
    const { fixture } = await render(cityBox('', FIELD + buttons + panel()), {}, { providers });
    const all = fixture.nativeElement.querySelectorAll('button');
    return Array.from(all, (button: Element) => button.getAttribute('aria-label'));
  };

  it('take their names from the messages', async () => {
    const providers = [provideOmnibox({ messages: { clear: 'Leeren', toggle: 'Vorschläge' } })];
    expect(await namesIn(BUTTONS, providers)).toEqual(['Leeren', 'Vorschläge']);
  });

  it("keep the app's name or words, but not a symbol", async () => {
    const own =
      '<button ngc-omnibox-clear>Reset</button><button ngc-omnibox-toggle aria-label="More"></button>';
    expect(await namesIn(own)).toEqual([null, 'More']);
    expect(await namesIn('<button ngc-omnibox-clear>×</button>')).toEqual(['Clear']);
  });

  it('give way to words that come late', async () => {
    const words = signal('');
    const button = '<button ngc-omnibox-toggle>{{ words() }}</button>';
    const { find, settle } = await render(cityBox('', FIELD + button), { words });
    words.set('Mehr');
    await settle();
    await settle();
    expect(find('button').hasAttribute('aria-label')).toBe(false);
  });

  it('work as elements of their own', async () => {
    const elements = '<ngc-omnibox-clear /><ngc-omnibox-toggle />';
    const { user, control, find } = await render(cityBox('', FIELD + elements + panel()));
    control.setValue(LIMA);
    await user.clickClear();
    await user.clickToggle();
    expect([control.value, await user.isOpen()]).toEqual([null, true]);
    expect(find('ngc-omnibox-clear').getAttribute('role')).toBe('button');
  });

  it.each(['clear', 'toggle'])('name the fix when %s is doubled or misplaced', (name) => {
    const button = `<button ngc-omnibox-${name}></button>`;
    expect(() => create(button)).toThrow(`ngc-omnibox-${name} is outside an <ngc-omnibox>`);
    const { fixture } = create(cityBox('', FIELD + button + button));
    expect(() => fixture.detectChanges()).toThrow(`more than one ngc-omnibox-${name}`);
  });
});

describe('selectOnFocus', () => {
  it('selects the label on focus and after a pick, but never typed text', async () => {
    const { user, press } = await renderBound('value', 'requireMatch selectOnFocus', {
      start: 'Cherry',
    });
    await user.focus();
    expect(await user.getSelectedText()).toBe('Cherry');
    await user.enterText('ban');
    expect([await user.getText(), await user.getSelectedText()]).toEqual(['ban', '']);
    await press('Enter');
    expect(await user.getSelectedText()).toBe('Banana');
  });

  it('is off by default', async () => {
    const { user } = await renderBound('value', 'requireMatch', { start: 'Cherry' });
    await user.focus();
    expect(await user.getSelectedText()).toBe('');
  });
});
