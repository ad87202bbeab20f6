import { Directive, effect, inject, untracked } from '@angular/core';
import type { OmniboxController } from '../controller/controller';
import { injectSlot, injectTemplate, misplaced } from '../controller/core';
import { OptionalView } from '../dom/optional-view';
import { NgcOmniboxChoices } from './chip-slots';

/** The template variables of the count of choices that have no chip. */
export interface OmniboxMoreContext {
  $implicit: number;
  count: number;
  omnibox: OmniboxController;
}

const SLOT = '*ngcOmniboxMore';

/** The template that stands for the choices beyond `maxShown`. It is absent while there are none. */
@Directive({ selector: '[ngcOmniboxMore]' })
export class NgcOmniboxMore {
  constructor() {
    const { omnibox, state } = injectSlot(SLOT);
    const view = new OptionalView(injectTemplate<OmniboxMoreContext>(SLOT));
    if (ngDevMode && !inject(NgcOmniboxChoices, { optional: true })) {
      throw misplaced(SLOT, 'an ngc-omnibox-choices');
    }

    effect(() => {
      const count = state.choices.known().length - state.chips.shown().length;
      untracked(() => {
        if (count > 0) view.show({ $implicit: count, count, omnibox });
        else view.hide();
        view.element?.setAttribute('data-omnibox-slot', 'more');
      });
    });
  }

  static ngTemplateContextGuard(
    _directive: NgcOmniboxMore,
    _context: unknown,
  ): _context is OmniboxMoreContext {
    return true;
  }
}
