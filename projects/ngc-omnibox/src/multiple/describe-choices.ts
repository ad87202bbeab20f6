import type { Core } from '../controller/core';
import { setAttribute } from '../dom/elements';
import type { Suggestion } from '../state/rows';

/** Returns the function that keeps the field described by its chips, beside the app's own descriptions. */
export function describeChoices(
  { id: omniboxId, omnibox }: Core,
  host: HTMLElement,
  describe: (choices: readonly Suggestion[]) => string,
): () => void {
  const id = `${omniboxId}-choices`;
  let description: HTMLElement | undefined;
  let described: readonly Suggestion[] | undefined;

  return () => {
    const field = omnibox.fieldElement();
    const choices = omnibox.multiple() ? omnibox.choices() : [];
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
