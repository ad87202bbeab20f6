import { BaseHarnessFilters, HarnessPredicate } from '@angular/cdk/testing';
import type { OmniboxState } from 'ngc-omnibox';
import { OmniboxHarness } from './omnibox-harness';

export interface SelectHarnessFilters extends BaseHarnessFilters {
  /** The text that the select shows for its value. */
  text?: string | RegExp;
}

/** Drives an `<ngc-select>` in a test as a user would, in any of its forms. */
export class SelectHarness extends OmniboxHarness {
  static override hostSelector = 'ngc-select';

  static override with(filters: SelectHarnessFilters = {}): HarnessPredicate<SelectHarness> {
    return new HarnessPredicate(SelectHarness, filters).addOption(
      'text',
      filters.text,
      (select, text) => HarnessPredicate.stringMatches(select.getValueText(), text),
    );
  }

  /** What shows for the value: the button's text, the chips joined by commas, or the field's text. */
  async getValueText(): Promise<string> {
    const trigger = await this.locatorForOptional('[data-omnibox-slot=trigger]')();
    if (trigger) return trigger.text({ exclude: '.ngc-select-placeholder' });
    const chips = await this.getChipTexts();
    return chips.length ? chips.join(', ') : this.getText();
  }

  /** Clicks the option with each text in turn, and leaves the list closed. */
  async choose(...texts: (string | RegExp)[]): Promise<void> {
    for (const text of texts) {
      await this.open();
      await this.selectOption({ text });
    }
    await this.close();
  }

  /** Clicks the button of the chip with this text. */
  async removeChip(text: string): Promise<void> {
    const place = (await this.getChipTexts()).indexOf(text) + 1;
    const button = await this.locatorForOptional(
      `[data-omnibox-slot=choice]:nth-child(${place}) .ngc-select-remove`,
    )();
    if (!button) throw new Error(`This select has no chip "${text}" that can be removed.`);
    return button.click();
  }

  override async getState(): Promise<OmniboxState> {
    return (await (
      await this.locatorFor('ngc-omnibox')()
    ).getAttribute('data-state')) as OmniboxState;
  }
}
