import { booleanAttribute, Directive, input } from '@angular/core';
import { join } from '../controller/core';
import { FEATURE_KEYS } from '../controller/key-table';

/** In a textarea, an Enter that picks nothing emits `submitted` and adds no line. Shift+Enter adds one. */
@Directive({ selector: 'ngc-omnibox[submitOnEnter]' })
export class NgcOmniboxSubmitOnEnter {
  readonly submitOnEnter = input(false, { transform: booleanAttribute });

  constructor() {
    // The field's own Enter has emitted by now.
    join(FEATURE_KEYS, {
      Enter: ({ omnibox }) =>
        this.submitOnEnter() && omnibox.fieldElement()?.localName === 'textarea',
    });
  }
}
