import { Directive, input } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';
import type { OmniboxItem } from '../omnibox/suggestion';
import { RowView } from '../window/row-view';
import type { OmniboxRowContext } from './context';
import { injectRowTemplate } from './row-template';
import { injectOmnibox } from './slot';

/** The template of one suggestion. Its root element becomes the option. */
@Directive({ selector: '[ngcOmniboxItem]' })
export class NgcOmniboxItem<T> {
  /** `of box` types the template's variables. */
  readonly ngcOmniboxItemOf = input<OmniboxController<T>>();

  constructor() {
    injectRowTemplate('item', RowView);
  }

  static ngTemplateContextGuard<T>(
    _directive: NgcOmniboxItem<T>,
    _context: unknown,
  ): _context is OmniboxRowContext<T, OmniboxItem<T>> {
    return true;
  }
}

/** An element for an item to use as its root. Any other does as well. */
@Directive({ selector: 'ngc-omnibox-suggestions-item, [ngc-omnibox-suggestions-item]' })
export class NgcOmniboxSuggestionsItem {
  constructor() {
    injectOmnibox('ngc-omnibox-suggestions-item');
  }
}
