import { Directive, input } from '@angular/core';
import type { OmniboxRowContext } from '../controller/context';
import type { OmniboxController } from '../controller/controller';
import { injectCore } from '../controller/core';
import type { OmniboxItem } from '../controller/suggestion';
import { joinRowTemplate } from './row-template';
import { ITEM, RowView } from './row-view';

/** The template of one suggestion. Its root element becomes the option. */
@Directive({ selector: '[ngcOmniboxItem]' })
export class NgcOmniboxItem<T> {
  /** `of box` types the template's variables. */
  readonly ngcOmniboxItemOf = input<OmniboxController<T>>();

  constructor() {
    joinRowTemplate(ITEM, { View: RowView });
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
    if (ngDevMode) injectCore('ngc-omnibox-suggestions-item');
  }
}
