import type { Core } from '../controller/core';
import { CONTROL_STATUS, PANEL } from '../controller/points';
import { setAttribute } from '../dom/elements';

/** Tells the browser which attributes of the server's page are ours. */
const SET_ON_SERVER = 'data-omnibox-set';

/**
 * Returns the function that brings a field's attributes up to date. It removes only those that it
 * set, so an app that draws its own list can bind `aria-controls`.
 */
export function fieldAttributes(
  core: Core,
  field: HTMLElement,
  { isBrowser }: { isBrowser: boolean },
): () => void {
  const own = new Set(field.getAttribute(SET_ON_SERVER)?.split(' '));
  if (!field.hasAttribute('autocomplete')) field.setAttribute('autocomplete', 'off');

  return () => {
    for (const [name, value] of Object.entries(wantedAttributes(core))) {
      if (value) {
        own.add(name);
        setAttribute(field, name, value);
      } else if (own.delete(name)) {
        field.removeAttribute(name);
      }
    }
    setAttribute(field, SET_ON_SERVER, isBrowser ? null : [...own].join(' '));
  };
}

function wantedAttributes({ omnibox, register }: Core): Record<string, string | null | undefined> {
  const isOff = omnibox.off();
  const autocomplete = omnibox.hint() ? 'both' : 'list';
  const isInvalid = register.all(CONTROL_STATUS).some((form) => form.isInvalid?.());
  return {
    role: isOff ? null : 'combobox',
    'aria-autocomplete': isOff ? null : autocomplete,
    'aria-expanded': isOff ? null : String(omnibox.shouldShowSuggestions()),
    'aria-controls': isOff ? null : register.get(PANEL)?.listboxId(),
    'aria-required': omnibox.isRequired() ? 'true' : null,
    'aria-invalid': isInvalid ? 'true' : null,
    disabled: omnibox.isDisabled() ? 'disabled' : null,
    readonly: omnibox.readonly() ? 'readonly' : null,
  };
}
