import { setAttribute } from '../slots/dom';
import type { Combobox } from '../state/combobox';

/** Returns the function that keeps the field described by its chips, beside the app's own descriptions. */
export function describeChoices<T>(
  box: Combobox<T>,
  host: HTMLElement,
  describe: (choices: readonly T[]) => string,
): () => void {
  const id = `${box.id}-choices`;
  let description: HTMLElement | undefined;
  let described: readonly T[] | undefined;

  return () => {
    const field = box.field();
    const choices = box.omnibox.multiple() ? box.choices.list() : [];
    if (!field || (!choices.length && !description)) return;
    description ??= host.appendChild(
      Object.assign(document.createElement('span'), { id, hidden: true }),
    );
    if (choices !== described) description.textContent = choices.length ? describe(choices) : '';
    described = choices;

    const ids = new Set(field.getAttribute('aria-describedby')?.split(' '));
    if (choices.length) ids.add(id);
    else ids.delete(id);
    setAttribute(field, 'aria-describedby', [...ids].join(' ') || null);
  };
}
