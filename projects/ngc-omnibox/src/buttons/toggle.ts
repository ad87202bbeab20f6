import { Directive } from '@angular/core';
import { injectSlot } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { PANEL } from '../controller/points';
import { closeList, openList } from '../state/commands/opening';
import { keepButton } from './button';

const SLOT = 'ngc-omnibox-toggle';

/** A button that opens and closes the list. The arrow keys do the same, so it is no tab stop. */
@Directive({
  selector: 'ngc-omnibox-toggle, [ngc-omnibox-toggle]',
  host: { 'data-omnibox-slot': 'toggle', '(click)': 'click($event)' },
})
export class NgcOmniboxToggle {
  protected readonly click: (event?: Event) => void;

  constructor() {
    const core = injectSlot(SLOT);
    const { state, register } = core;
    const { list, search, settings } = state;
    const isOff = () => settings.isLocked() || settings.off();
    this.click = keepButton(core, {
      name: injectDefaults().messages?.toggle ?? 'Show suggestions',
      attributes: () => ({
        tabindex: '-1',
        'aria-haspopup': 'listbox',
        'aria-expanded': String(list.isShown()),
        'aria-controls': register.get(PANEL)?.listboxId(),
        'aria-disabled': isOff() ? 'true' : null,
        disabled: isOff() ? 'disabled' : null,
      }),
      press: () => {
        const isOpening = list.isOpen() && search.isPending();
        if (list.isShown() || isOpening) closeList(state);
        else openList(state);
      },
      // The user saw no list, though text that was typed since may have opened it by now.
      replay: ({ hasMovedOn }) => {
        if (!hasMovedOn) openList(state);
      },
    });
  }
}
