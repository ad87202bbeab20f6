import type { Core } from '../controller/core';
import { CONTROL_STATUS, PANEL } from '../controller/points';
import { setAttribute } from '../dom/elements';

/** Tells the browser which attributes of the server's page are ours. */
const SET_ON_SERVER = 'data-omnibox-set';

/** Where the app has set one of these itself, its value stays. */
const APPS_FIRST = /^(aria-(autocomplete|haspopup|required)|disabled|readonly)$/;

/**
 * Returns the function that brings a field's attributes up to date. It removes only those that it
 * set, so an app that draws its own list can bind `aria-controls`.
 */
export function fieldAttributes(
  core: Core,
  field: HTMLElement,
  { isBrowser }: { isBrowser: boolean },
): () => void {
  const fromServer = field.getAttribute(SET_ON_SERVER)?.split(' ') ?? [];
  const own = new Map(fromServer.map((name) => [name, field.getAttribute(name)]));
  if (!field.hasAttribute('autocomplete')) field.setAttribute('autocomplete', 'off');

  return () => {
    for (const [name, value] of Object.entries(wantedAttributes(core, field))) {
      const isApps = field.hasAttribute(name) && field.getAttribute(name) !== own.get(name);
      if (isApps && APPS_FIRST.test(name)) continue;
      if (value) {
        own.set(name, value);
        setAttribute(field, name, value);
      } else if (own.delete(name)) {
        field.removeAttribute(name);
      }
    }
    setAttribute(field, SET_ON_SERVER, isBrowser ? null : [...own.keys()].join(' '));
  };
}

function wantedAttributes({ omnibox, register }: Core, field: HTMLElement) {
  const isOff = omnibox.off();
  // A textarea may have neither the role nor its state. It is a text box with a popup.
  const isTextarea = field.tagName === 'TEXTAREA';
  const isCombobox = !isOff && !isTextarea;
  const autocomplete = omnibox.hint() ? 'both' : 'list';
  const judges = register.all(CONTROL_STATUS).filter((status) => status.isInvalid);
  const isInvalid = judges.at(-1)?.isInvalid?.();
  return {
    role: isCombobox ? 'combobox' : null,
    'aria-expanded': isCombobox ? String(omnibox.shouldShowSuggestions()) : null,
    'aria-haspopup': !isOff && isTextarea ? 'listbox' : null,
    'aria-autocomplete': isOff ? null : autocomplete,
    'aria-controls': isOff ? null : register.get(PANEL)?.listboxId(),
    'aria-required': omnibox.isRequired() ? 'true' : null,
    'aria-invalid': isInvalid ? 'true' : null,
    disabled: omnibox.isDisabled() ? 'disabled' : null,
    readonly: omnibox.readonly() ? 'readonly' : null,
  };
}
