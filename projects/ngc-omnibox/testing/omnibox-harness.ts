import {
  BaseHarnessFilters,
  ComponentHarness,
  HarnessPredicate,
  ModifierKeys,
  TestKey,
} from '@angular/cdk/testing';
import type { OmniboxState } from 'ngc-omnibox';
import { OmniboxOptionHarness, OmniboxOptionHarnessFilters } from './option-harness';

export interface OmniboxHarnessFilters extends BaseHarnessFilters {
  /** The field's text. */
  text?: string | RegExp;
}

/** Drives an `<ngc-omnibox>` in a test as a user would, whatever its markup. */
export class OmniboxHarness extends ComponentHarness {
  static hostSelector = 'ngc-omnibox';

  private readonly field = this.locatorFor(
    ['ngc-omnibox-field', '[ngc-omnibox-field]']
      .flatMap((slot) => [`${slot} textarea`, `${slot} input[autocomplete]`])
      .concat('input[ngc-omnibox-field]', 'textarea[ngc-omnibox-field]')
      .join(),
  );

  static with(filters: OmniboxHarnessFilters = {}): HarnessPredicate<OmniboxHarness> {
    return new HarnessPredicate(OmniboxHarness, filters).addOption(
      'text',
      filters.text,
      (box, text) => HarnessPredicate.stringMatches(box.getText(), text),
    );
  }

  /** The field's text. */
  async getText(): Promise<string> {
    return (await this.field()).getProperty<string>('value');
  }

  /** Types after the text that is there. */
  async enterText(text: string): Promise<void> {
    const field = await this.field();
    await field.focus();
    if (text) await field.sendKeys(text);
  }

  /** Empties the field. */
  async clear(): Promise<void> {
    const field = await this.field();
    await field.focus();
    await field.clear();
  }

  async press(key: TestKey, modifiers: ModifierKeys = {}): Promise<void> {
    const field = await this.field();
    await field.focus();
    await field.sendKeys(modifiers, key);
  }

  async focus(): Promise<void> {
    return (await this.field()).focus();
  }

  async blur(): Promise<void> {
    return (await this.field()).blur();
  }

  async isFocused(): Promise<boolean> {
    return (await this.field()).isFocused();
  }

  async isDisabled(): Promise<boolean> {
    return (await this.field()).getProperty<boolean>('disabled');
  }

  async isOpen(): Promise<boolean> {
    const expanded = await (await this.field()).getAttribute('aria-expanded');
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
      throw new Error(
        `No option matches ${OmniboxOptionHarness.with(filters).getDescription()}. Shown: ${shown}`,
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
    const listbox = await this.listbox();
    for (const status of ['loading', 'empty', 'error'] as const) {
      const slot = `[data-omnibox-slot=${status}]:not([hidden])`;
      const root = this.documentRootLocatorFactory();
      if (await this.locatorForOptional(slot)()) return status;
      if (listbox && (await root.locatorForOptional(`${listbox} ${slot}`)())) return status;
    }
    return null;
  }

  private async listbox(): Promise<string | null> {
    const id = await (await this.field()).getAttribute('aria-controls');
    return id && `[id="${id}"]`;
  }
}
