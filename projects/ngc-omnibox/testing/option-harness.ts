import { BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';

export interface OmniboxOptionHarnessFilters extends BaseHarnessFilters {
  text?: string | RegExp;
}

/** One rendered option. It lasts for as long as its suggestion is rendered. */
export class OmniboxOptionHarness extends ComponentHarness {
  static hostSelector = '[role=option]:not([hidden])';

  static with(filters: OmniboxOptionHarnessFilters = {}): HarnessPredicate<OmniboxOptionHarness> {
    return new HarnessPredicate(OmniboxOptionHarness, filters).addOption(
      'text',
      filters.text,
      (option, text) => HarnessPredicate.stringMatches(option.getText(), text),
    );
  }

  async getText(): Promise<string> {
    return (await this.host()).text();
  }

  async isHighlighted(): Promise<boolean> {
    return (await this.host()).matchesSelector('[data-highlighted]');
  }

  async isChosen(): Promise<boolean> {
    return (await this.host()).matchesSelector('[data-chosen]');
  }

  async isDisabled(): Promise<boolean> {
    return (await this.host()).matchesSelector('[aria-disabled=true]');
  }

  /** The `href` of a row that is a link, or `null`. */
  async getHref(): Promise<string | null> {
    return (await this.host()).getAttribute('href');
  }

  async click(): Promise<void> {
    return (await this.host()).click();
  }
}
