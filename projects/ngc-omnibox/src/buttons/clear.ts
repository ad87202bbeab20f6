import { computed, Directive, inject } from '@angular/core';
import { injectSlot } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { NgcOmniboxSuggestions } from '../panel/suggestions';
import { clear } from '../state/commands/typing';
import { keepButton } from './button';

/** The `eventPhase` that Angular gives to an event which it replays. */
const REPLAY = 101;

const SLOT = 'ngc-omnibox-clear';

/** A button that empties the text and the value. It is hidden while it could not. */
@Directive({
  selector: 'ngc-omnibox-clear, [ngc-omnibox-clear]',
  host: { 'data-omnibox-slot': 'clear', '[attr.hidden]': 'hidden()', '(click)': 'click($event)' },
})
export class NgcOmniboxClear {
  readonly #core = injectSlot(SLOT);
  protected readonly hidden = computed(() => {
    const { settings, choices, text } = this.#core.state;
    // What is typed in a dropdown's panel is only a search, and goes when that closes.
    const hasText = !!text.query() && !settings.isDropdown();
    return !settings.isLocked() && (choices.count() > 0 || hasText) ? null : '';
  });
  readonly #press: () => void;

  constructor() {
    const { state } = this.#core;
    const isInPanel = !!inject(NgcOmniboxSuggestions, { optional: true });
    // Keys can empty a field, but a dropdown has no other way. While that is open, Enter is for
    // the highlighted row, so the button does not stand between the trigger and the panel.
    const isTabStop = () => state.settings.isDropdown() && (isInPanel || !state.list.isShown());
    this.#press = keepButton(this.#core, {
      name: injectDefaults().messages?.clear ?? 'Clear',
      attributes: () => ({ tabindex: isTabStop() ? '0' : '-1' }),
      press: () => clear(state),
    });
  }

  /** A click that is replayed after hydration must not erase what the user may have typed since. */
  protected click({ eventPhase }: Event): void {
    const field = this.#core.omnibox.fieldElement();
    const isOutdated = eventPhase === REPLAY && field?.value !== field?.defaultValue;
    if (!isOutdated) this.#press();
  }
}
