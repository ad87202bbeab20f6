import type { Core } from '../controller/core';
import { PANEL } from '../controller/points';
import { afterRenderWhen } from '../dom/after-render-when';

/** In development, says where a trigger, its field and its rows belong. */
export function checkPlaces({ omnibox, register }: Core, button: HTMLElement): void {
  const check = () => {
    const panel = register.get(PANEL);
    const field = omnibox.fieldElement();
    if (!panel) return;
    if (panel.element.contains(button)) {
      throw new Error(
        'ngc-omnibox: ngc-omnibox-trigger is inside the panel that it opens. ' +
          'Move it out of ngc-omnibox-suggestions.',
      );
    }
    if (field && !panel.element.contains(field)) {
      throw new Error(
        'ngc-omnibox: with ngc-omnibox-trigger, ngc-omnibox-field belongs in the panel. Move it ' +
          'into ngc-omnibox-suggestions, or use ngc-omnibox-toggle for a button beside the field.',
      );
    }
    if (field && panel.element.id === panel.listboxId()) {
      console.warn(
        'ngc-omnibox: the field is inside the listbox, where a screen reader does not expect it. ' +
          'Wrap *ngcOmniboxItem and the other rows in an element of their own, beside the field.',
      );
    }
  };
  afterRenderWhen(() => [omnibox.fieldElement(), register.get(PANEL)], check);
}
