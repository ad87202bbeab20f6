import { inject } from '@angular/core';
import { Core, hear } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { activeElement } from '../dom/elements';
import { LiveRegion } from '../host/live-region';

/** Says what a screen reader leaves out as a trigger's panel opens and closes. */
export function announceDropdown({ omnibox, state }: Core): void {
  const region = inject(LiveRegion);
  const invitation = injectDefaults().messages?.search ?? 'Type to search.';

  // A screen reader speaks the highlighted row, and not the field that has taken focus.
  const invite = () => {
    const field = omnibox.fieldElement();
    return field && activeElement(field) === field && !state.text.query() ? invitation : '';
  };
  hear('shownChanged', (isShown) => {
    if (isShown) region.say('search', invite);
  });
  // Orca says only "collapsed" when the list closes, and not the button's new text.
  hear('added', () => {
    if (!omnibox.multiple()) region.say('value', omnibox.label);
  });
}
