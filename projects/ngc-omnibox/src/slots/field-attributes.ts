import type { Combobox } from '../state/combobox';
import { setAttribute } from './dom';

/**
 * Returns the function that brings a field's attributes up to date. It removes only those that it
 * set, so an app that draws its own list can bind `aria-controls`.
 */
export function fieldAttributes<T>(box: Combobox<T>, field: HTMLElement): () => void {
  const { omnibox, list } = box;
  const own = new Set<string>();
  if (!field.hasAttribute('autocomplete')) field.setAttribute('autocomplete', 'off');

  return () => {
    const isOn = !omnibox.off();
    const panel = box.slots.get('panel');
    const attributes = {
      role: isOn && 'combobox',
      'aria-autocomplete': isOn && (box.draft.hint() ? 'both' : 'list'),
      'aria-expanded': isOn && String(list.isShown()),
      'aria-controls': isOn && panel?.listboxId(),
      'aria-required': omnibox.isRequired() && 'true',
      'aria-invalid': box.formInvalid() && 'true',
      disabled: box.isDisabled() && 'disabled',
      readonly: omnibox.readonly() && 'readonly',
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (value) setAttribute(field, name, (own.add(name), value));
      else if (own.delete(name)) field.removeAttribute(name);
    }
  };
}
