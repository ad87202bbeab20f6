import { computed, effect, inject, PLATFORM_ID } from '@angular/core';
import type { Core } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { FIELD, PANEL } from '../controller/points';
import { isNamed, setAttribute } from '../dom/elements';
import { ownAttributes } from '../dom/own-attributes';
import { statusAttributes } from '../field/field-attributes';
import { isListbox } from '../panel/listbox';
import { followLabel } from './follow-label';

/** The button is a combobox. Its popup is the list, or a dialog where the panel holds a field or no rows. */
export function keepTriggerAttributes(core: Core, button: HTMLElement): void {
  const { id, omnibox, state, register } = core;
  const set = ownAttributes(button, { isBrowser: inject(PLATFORM_ID) !== 'server' });
  const name = injectDefaults().messages?.dialog ?? 'Search and choose';
  const isNative = button.localName === 'button';
  const isEmpty = computed(() => !register.get(FIELD) && !isListbox(core));
  if (!isNative) followLabel(core, button);

  effect(() => {
    const panel = register.get(PANEL);
    // The panel is the dialog only if the listbox is another element, inside it.
    const listboxId = panel?.listboxId();
    const dialog =
      register.get(FIELD) && panel?.element.id !== listboxId ? panel?.element : undefined;
    if (dialog) markDialog(dialog, `${id}-panel`, name);
    else if (
      panel?.element.getAttribute('role') === 'dialog' &&
      !(isEmpty() && panel.element.id === listboxId)
    )
      setAttribute(panel.element, 'role', null);

    const isDisabled = omnibox.isDisabled();
    const own = isNative
      ? { type: 'button', disabled: isDisabled ? 'disabled' : null }
      : { tabindex: isDisabled ? null : '0', 'aria-disabled': isDisabled ? 'true' : null };
    set({
      ...own,
      role: 'combobox',
      'aria-haspopup': dialog || isEmpty() ? 'dialog' : 'listbox',
      'aria-expanded': String(state.list.isShown()),
      'aria-controls': dialog?.id ?? listboxId,
      'aria-readonly': omnibox.readonly() ? 'true' : null,
      ...statusAttributes(core, button),
    });
  });
}

function markDialog(panel: HTMLElement, id: string, name: string): void {
  panel.id ||= id;
  setAttribute(panel, 'role', 'dialog');
  if (!isNamed(panel)) setAttribute(panel, 'aria-label', name);
}
