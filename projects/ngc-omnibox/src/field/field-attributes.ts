import type { Core } from '../controller/core';
import { CONTROL_STATUS, creatorIn, PANEL } from '../controller/points';
import { Attributes, ownAttributes } from '../dom/own-attributes';

/** Returns the function that brings a field's attributes up to date. */
export function fieldAttributes(
  core: Core,
  field: HTMLElement,
  platform: { isBrowser: boolean },
): () => void {
  const set = ownAttributes(field, platform);
  if (!field.hasAttribute('autocomplete')) field.setAttribute('autocomplete', 'off');
  return () => {
    set(wantedAttributes(core, field));
    set(statusAttributes(core, field));
  };
}

/** What the form says of the omnibox, for the element that is its control. */
export function statusAttributes({ omnibox, register }: Core, element: Element): Attributes {
  const isControl = omnibox.ɵcontrol() === element;
  const judges = register.all(CONTROL_STATUS).filter((status) => status.isInvalid);
  return {
    'aria-required': isControl && omnibox.isRequired() ? 'true' : null,
    'aria-invalid': isControl && judges.at(-1)?.isInvalid?.() ? 'true' : null,
  };
}

function wantedAttributes(core: Core, field: HTMLElement): Attributes {
  const { omnibox, register } = core;
  const isOff = omnibox.off();
  // A textarea may have neither the role nor its state. It is a text box with a popup.
  const isTextarea = field.tagName === 'TEXTAREA';
  const isCombobox = !isOff && !isTextarea;
  const autocomplete = omnibox.hint() ? 'both' : 'list';
  return {
    role: isCombobox ? 'combobox' : null,
    'aria-expanded': isCombobox ? String(omnibox.shouldShowSuggestions()) : null,
    'aria-haspopup': !isOff && isTextarea ? 'listbox' : null,
    'aria-autocomplete': isOff ? null : autocomplete,
    'aria-controls': isOff ? null : register.get(PANEL)?.listboxId(),
    // Before another field, a phone would offer Next, which sends no key and drops the text.
    enterkeyhint: creatorIn(register) ? 'enter' : null,
    disabled: omnibox.isDisabled() ? 'disabled' : null,
    readonly: omnibox.readonly() ? 'readonly' : null,
  };
}
