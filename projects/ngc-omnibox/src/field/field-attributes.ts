import type { Core } from '../controller/core';
import { CONTROL_STATUS, PANEL } from '../controller/points';
import { setAttribute } from '../dom/elements';

/**
 * Returns the function that brings a field's attributes up to date. It removes only those that it
 * set, so an app that draws its own list can bind `aria-controls`.
 */
export function fieldAttributes(core: Core, field: HTMLElement): () => void {
  const own = new Set<string>();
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
