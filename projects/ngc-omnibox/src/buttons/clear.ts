import {
  afterNextRender,
  computed,
  Directive,
  ElementRef,
  inject,
  Signal,
  signal,
} from '@angular/core';
import { injectSlot } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { PANEL } from '../controller/points';
import { NgcOmniboxSuggestions } from '../panel/suggestions';
import { clear, typeText } from '../state/commands/typing';
import { keepButton } from './button';

const SLOT = 'ngc-omnibox-clear';

/**
 * A button that empties the text and the value, or only the search if it is beside the field in a
 * trigger's panel. It is hidden while it could not.
 */
@Directive({
  selector: 'ngc-omnibox-clear, [ngc-omnibox-clear]',
  host: { 'data-omnibox-slot': 'clear', '[attr.hidden]': 'hidden()', '(click)': 'click($event)' },
})
export class NgcOmniboxClear {
  protected readonly hidden: Signal<'' | null>;
  readonly #click: (event: Event) => void;

  constructor() {
    const core = injectSlot(SLOT);
    const { omnibox, state, register } = core;
    const { settings, choices, text, list } = state;
    const element: HTMLElement = inject(ElementRef).nativeElement;
    const isInPanel = !!inject(NgcOmniboxSuggestions, { optional: true });

    // A component around the button may give it its place only as that renders.
    const isPlaced = signal(false);
    if (isInPanel) afterNextRender(() => isPlaced.set(true));
    const isForSearch = computed(() => {
      const field = isPlaced() && settings.isDropdown() && omnibox.fieldElement();
      return !!field && isBeside(element, field, register.get(PANEL)?.listboxId());
    });

    const canClear = () => {
      if (isForSearch()) return !!text.query();
      // What is typed in a dropdown's panel is only a search, and goes when that closes.
      return choices.canClear() || (!!text.query() && !settings.isDropdown());
    };
    this.hidden = computed(() => (!settings.isLocked() && canClear() ? null : ''));

    // Keys can empty a field, but a dropdown has no other way. While that is open, Enter is for
    // the highlighted row, so the button does not stand between the trigger and the panel.
    const isTabStop = () =>
      settings.isDropdown() && !isForSearch() && (isInPanel || !list.isShown());
    this.#click = keepButton(core, {
      name: injectDefaults().messages?.clear ?? 'Clear',
      attributes: () => ({ tabindex: isTabStop() ? '0' : '-1' }),
      press: () => (isForSearch() ? typeText(state, '') : clear(state)),
      // It must not erase what the user has typed since.
      replay: () => {
        const field = omnibox.fieldElement();
        if (field?.value === field?.defaultValue) clear(state);
      },
    });
  }

  protected click(event: Event): void {
    this.#click(event);
  }
}

/** Whether a button is next to the field, or shares a box with it that does not hold the rows. */
function isBeside(button: Element, field: Element, listboxId: string | undefined): boolean {
  const neighbours = [button.previousElementSibling, button.nextElementSibling];
  let box: Element | null = neighbours.find((each) => each?.contains(field)) ?? button;
  while (box && !box.contains(field)) box = box.parentElement;
  return !!box && box.id !== listboxId && !box.querySelector(`[id="${listboxId}"]`);
}
