import {
  BaseHarnessFilters,
  ComponentHarness,
  HarnessPredicate,
  ModifierKeys,
  TestElement,
  TestKey,
} from '@angular/cdk/testing';
import type { OmniboxState } from 'ngc-omnibox';
import { moveCaret, typeAtCaret } from './caret';
import { OmniboxOptionHarness, OmniboxOptionHarnessFilters } from './option-harness';

export interface OmniboxHarnessFilters extends BaseHarnessFilters {
  /** The field's text. */
  text?: string | RegExp;
}

const FIELDS = ['ngc-omnibox-field', '[ngc-omnibox-field]']
  .flatMap((field) => [`${field} textarea`, `${field} input[autocomplete]`])
  .concat('input[ngc-omnibox-field]', 'textarea[ngc-omnibox-field]');

const slot = (name: string) => `[data-omnibox-slot=${name}]:not([hidden])`;

/** Drives an `<ngc-omnibox>` in a test as a user would, whatever its markup. */
export class OmniboxHarness extends ComponentHarness {
  static hostSelector = 'ngc-omnibox';

  static with(filters: OmniboxHarnessFilters = {}): HarnessPredicate<OmniboxHarness> {
    return new HarnessPredicate(OmniboxHarness, filters).addOption(
      'text',
      filters.text,
      (box, text) => HarnessPredicate.stringMatches(box.getText(), text),
    );
  }

  /** The field's text. It is '' for a trigger with no field. */
  async getText(): Promise<string> {
    return (await this.find(FIELDS))?.getProperty<string>('value') ?? '';
  }

  /** The part of the field's text that is selected. */
  async getSelectedText(): Promise<string> {
    const field = await this.require(FIELDS, 'field');
    // Some input types, such as email, keep their selection to themselves.
    const start = (await field.getProperty<number | null>('selectionStart')) ?? 0;
    const end = (await field.getProperty<number | null>('selectionEnd')) ?? 0;
    return (await this.getText()).slice(start, end);
  }

  /** Types after the text, or in its place if it is all selected. A trigger is opened first. */
  async enterText(text: string): Promise<void> {
    if (await this.trigger()) await this.open();
    const target = await this.keyTarget();
    await target.focus();
    if (!text) return;
    const shown = await this.getText();
    // A fake key only appends.
    if (shown && shown === (await this.getSelectedText())) await target.setInputValue('');
    await target.sendKeys(text);
  }

  /** Where the caret is, or where the selection ends. */
  async getCaret(): Promise<number> {
    return (await this.require(FIELDS, 'field')).getProperty<number>('selectionEnd');
  }

  /** Puts the caret at an offset in the text, as the arrow keys do. */
  async moveCaret(offset: number): Promise<void> {
    return moveCaret(await this.require(FIELDS, 'field'), offset);
  }

  /** Types at the caret, where `enterText` types at the end. */
  async typeAtCaret(text: string): Promise<void> {
    return typeAtCaret(await this.require(FIELDS, 'field'), text);
  }

  /** Empties the field. */
  async clear(): Promise<void> {
    const field = await this.require(FIELDS, 'field');
    await field.focus();
    await field.clear();
  }

  async press(key: TestKey, modifiers: ModifierKeys = {}): Promise<void> {
    const target = await this.keyTarget();
    await target.focus();
    await target.sendKeys(modifiers, key);
  }

  async focus(): Promise<void> {
    return (await this.keyTarget()).focus();
  }

  async blur(): Promise<void> {
    const control = await this.control();
    return ((await control.isFocused()) ? control : await this.keyTarget()).blur();
  }

  async isFocused(): Promise<boolean> {
    return (await (await this.control()).isFocused()) || (await this.keyTarget()).isFocused();
  }

  async isDisabled(): Promise<boolean> {
    return (await this.control()).matchesSelector('[disabled],[aria-disabled=true]');
  }

  /** Opens the list, unless it is open: by the trigger, or else by Alt and Down. */
  async open(): Promise<void> {
    if (await this.isOpen()) return;
    const trigger = await this.trigger();
    return trigger ? trigger.click() : this.press(TestKey.DOWN_ARROW, { alt: true });
  }

  /** Closes the list, unless it is closed: by the trigger, or else by Alt and Up. */
  async close(): Promise<void> {
    if (!(await this.isOpen())) return;
    const trigger = await this.trigger();
    return trigger ? trigger.click() : this.press(TestKey.UP_ARROW, { alt: true });
  }

  async getTriggerText(): Promise<string> {
    return (await this.require([slot('trigger')], 'trigger')).text();
  }

  async clickToggle(): Promise<void> {
    return (await this.require([slot('toggle')], 'toggle button')).click();
  }

  /** Whether the clear button is showing. */
  async canClear(): Promise<boolean> {
    return !!(await this.find([slot('clear')]));
  }

  async clickClear(): Promise<void> {
    return (await this.require([slot('clear')], 'clear button')).click();
  }

  /** Clicks the row that chooses or removes all matches. */
  async toggleAll(): Promise<void> {
    return (await this.require([slot('all')], '"all" row')).click();
  }

  /** How many of the matches the "all" row shows as chosen, or `null` while that row is absent. */
  async getAllState(): Promise<'none' | 'some' | 'all' | null> {
    const row = await this.find([slot('all')]);
    if (!row) return null;
    if (await row.matchesSelector('[data-mixed]')) return 'some';
    return (await row.matchesSelector('[data-chosen]')) ? 'all' : 'none';
  }

  /** Clicks the "Create" row. */
  async create(): Promise<void> {
    return (await this.require([slot('create')], '"Create" row')).click();
  }

  /** The text of the "Create" row, or `null` while it is absent. */
  async getCreateText(): Promise<string | null> {
    return (await this.find([slot('create')]))?.text() ?? null;
  }

  /** The text that stands for the choices beyond `maxShown`, or `null` while there are none. */
  async getMoreText(): Promise<string | null> {
    return (await this.find([slot('more')]))?.text() ?? null;
  }

  async isOpen(): Promise<boolean> {
    const expanded = await (await this.control()).getAttribute('aria-expanded');
    if (expanded !== null) return expanded === 'true';
    // A textarea cannot carry that attribute.
    const listbox = await this.listbox();
    if (!listbox) return (await this.getState()) === 'open';
    const hidden = `${listbox}[hidden], [data-omnibox-slot][hidden] ${listbox}`;
    return !(await this.documentRootLocatorFactory().locatorForOptional(hidden)());
  }

  async getState(): Promise<OmniboxState> {
    return (await (await this.host()).getAttribute('data-state')) as OmniboxState;
  }

  /** The options that are rendered: all of a short list, and the window of a long one. */
  async getOptions(filters: OmniboxOptionHarnessFilters = {}): Promise<OmniboxOptionHarness[]> {
    const inside = await this.locatorForAll(OmniboxOptionHarness.with(filters))();
    const ancestor = await this.listbox();
    if (inside.length || !ancestor) return inside;
    // Where there is no top layer, as in jsdom, an overlay moves the panel out of the host.
    return this.documentRootLocatorFactory().locatorForAll(
      OmniboxOptionHarness.with({ ...filters, ancestor }),
    )();
  }

  async getOptionTexts(): Promise<string[]> {
    return Promise.all((await this.getOptions()).map((option) => option.getText()));
  }

  /** The highlighted option's text, or `null`. */
  async getHighlightedText(): Promise<string | null> {
    const [option] = await this.getOptions({ selector: '[data-highlighted]' });
    return option ? option.getText() : null;
  }

  /** Clicks the first option that matches. */
  async selectOption(filters: OmniboxOptionHarnessFilters): Promise<void> {
    const [option] = await this.getOptions(filters);
    if (!option) {
      const shown = JSON.stringify(await this.getOptionTexts());
      const advice = (await this.isOpen())
        ? ''
        : '. The list is closed: call open() or enterText().';
      throw new Error(
        `No option matches ${OmniboxOptionHarness.with(filters).getDescription()}. Shown: ${shown}${advice}`,
      );
    }
    await option.click();
  }

  async getChipTexts(): Promise<string[]> {
    const chips = await this.locatorForAll('[data-omnibox-slot=choice]')();
    return Promise.all(chips.map((chip) => chip.text({ exclude: 'button' })));
  }

  /** The ghost text after the query, or ''. */
  async getHint(): Promise<string> {
    const ghost = await this.locatorForOptional('[data-omnibox-hint]')();
    return ghost ? ghost.getProperty<string>('textContent') : '';
  }

  /** Which of the loading, empty and error slots is showing, or `null`. */
  async getStatus(): Promise<'loading' | 'empty' | 'error' | null> {
    for (const status of ['loading', 'empty', 'error'] as const) {
      if (await this.find([slot(status)])) return status;
    }
    return null;
  }

  /** Whether the slot that asks for more letters is showing. */
  async isTooShort(): Promise<boolean> {
    return !!(await this.find([slot('short')]));
  }

  private trigger(): Promise<TestElement | null> {
    return this.locatorForOptional(slot('trigger'))();
  }

  /** The element that has the label and the form. */
  private async control(): Promise<TestElement> {
    return (await this.trigger()) ?? this.locatorFor(FIELDS.join())();
  }

  /** Where a user's keys go. */
  private async keyTarget(): Promise<TestElement> {
    const field = (await this.trigger()) && (await this.isOpen()) ? await this.find(FIELDS) : null;
    return field ?? this.control();
  }

  /** Looks in the host, and in the popup, which an overlay may have moved out of it. */
  private async find(selectors: string[]): Promise<TestElement | null> {
    const inside = await this.locatorForOptional(selectors.join())();
    const popup = inside ? null : await this.listbox();
    if (!popup) return inside;
    const inPopup = selectors.map((selector) => `${popup} ${selector}`).join();
    return this.documentRootLocatorFactory().locatorForOptional(inPopup)();
  }

  private async require(selectors: string[], name: string): Promise<TestElement> {
    const element = await this.find(selectors);
    if (element) return element;
    throw new Error(`This omnibox shows no ${name}.`);
  }

  /** A selector for the list, or for the dialog around it. */
  private async listbox(): Promise<string | null> {
    const id = await (await this.control()).getAttribute('aria-controls');
    return id && `[id="${id}"]`;
  }
}
