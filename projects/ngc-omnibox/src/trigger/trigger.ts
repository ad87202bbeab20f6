import { booleanAttribute, DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';
import { hear, injectCore, join } from '../controller/core';
import { CONTROL_BUTTON, FIELD, PANEL } from '../controller/points';
import { setAttribute } from '../dom/elements';
import { listen } from '../dom/listen';
import { hasMovedOn, isReplayed } from '../dom/replay';
import { stuckHeightIn } from '../dom/sticky';
import { FEATURE_KEYS } from '../controller/key-table';
import { COVER } from '../panel/reveal-highlight';
import { announceDropdown } from './announce-dropdown';
import { checkPlaces } from './check-places';
import { DropdownFocus } from './dropdown-focus';
import { followOwnPopups } from './own-popups';
import { keepTabOrder } from './tab-order';
import { keepTriggerAttributes } from './trigger-attributes';
import { listenToTriggerKeys, PANEL_FIELD_KEYS } from './trigger-keys';

/**
 * A button that is the form control, and opens the panel. A field in that panel searches it. With
 * no field, the keys move in the list from the button, as in a `<select>`.
 */
@Directive({
  selector: 'ngc-omnibox-trigger, [ngc-omnibox-trigger]',
  // A host listener, since Angular replays only those for a click that came before hydration.
  host: { 'data-omnibox-slot': 'trigger', '(click)': 'click($event)' },
})
export class NgcOmniboxTrigger {
  /** Where the search stays after a pick, it is selected, so that the next one replaces it. */
  readonly selectQueryOnChosen = input(false, { transform: booleanAttribute });

  readonly #button: HTMLButtonElement = inject(ElementRef).nativeElement;
  readonly #focus: DropdownFocus;
  #isTouch = false;

  constructor() {
    const core = injectCore(CONTROL_BUTTON.slot);
    const { omnibox, register } = core;
    const button = this.#button;
    const focus = new DropdownFocus(core, button);
    this.#focus = focus;

    const showActive = () => {
      const field = register.get(FIELD);
      field?.showActive();
      const id = field ? undefined : register.get(PANEL)?.activeId();
      setAttribute(button, 'aria-activedescendant', id ?? null);
    };
    join(CONTROL_BUTTON, {
      element: () => button,
      focus: (options) => focus.restore(options),
      showActive,
      selectsQuery: this.selectQueryOnChosen,
    });
    join(FEATURE_KEYS, PANEL_FIELD_KEYS);
    join(COVER, (scroller) => stuckHeightIn(scroller, omnibox.fieldElement()));
    keepTriggerAttributes(core, button);
    announceDropdown(core);
    followOwnPopups(core, button);
    keepTabOrder(core, button);
    let hasPicked = false;
    hear('picking', () => (hasPicked = true));
    hear('commandEnded', () => {
      const isDue = hasPicked && this.selectQueryOnChosen() && core.state.text.kind() === 'used';
      hasPicked = false;
      if (isDue) omnibox.fieldElement()?.setSelectionRange(0, core.state.text.query().length);
    });
    if (ngDevMode) checkPlaces(core, button);

    const stops = [
      listenToTriggerKeys(core, button, focus),
      listen(button, {
        pointerdown: (event) => {
          this.#isTouch = event.pointerType === 'touch';
        },
        // The click moves focus, in Safari too, which would not focus a button by itself.
        mousedown: (event) => event.preventDefault(),
      }),
    ];
    inject(DestroyRef).onDestroy(() => stops.forEach((stop) => stop()));
  }

  protected click(event: MouseEvent): void {
    // A click that a label passes on follows no `pointerdown` here, so the click is asked too.
    const isTouch = this.#isTouch || (event as PointerEvent).pointerType === 'touch';
    this.#isTouch = false;
    const by = isTouch ? 'touch' : 'other';
    // Before hydration the user saw no list, and may have clicked again or gone on.
    if (!isReplayed(event)) this.#focus.toggle(by);
    else if (!hasMovedOn(this.#button)) this.#focus.open(by);
  }
}
