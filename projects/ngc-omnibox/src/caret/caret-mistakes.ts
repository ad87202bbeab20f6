import type { Core } from '../controller/core';
import { traitsOf } from '../controller/source-traits';
import { afterRenderWhen } from '../dom/after-render-when';

// This runs in development only.

/** Says why `atCaret` cannot do its work. Each thing is said once. */
export function warnOfCaretMistakes(core: Core, host: HTMLElement, isWanted: () => boolean): void {
  const said = new Set<string>();
  const find = () => (isWanted() ? mistakeIn(core, host) : undefined);
  afterRenderWhen(find, () => {
    const mistake = find();
    if (!mistake || said.has(mistake)) return;
    said.add(mistake);
    console.warn(`ngc-omnibox: "atCaret" ${mistake}`);
  });
}

function mistakeIn({ omnibox, state }: Core, host: HTMLElement): string | undefined {
  const field = omnibox.fieldElement();
  if (omnibox.multiple())
    return 'does nothing with "multiple", since its value is one text. Remove one of them, and bind [(mentions)] for the picks.';
  if (state.settings.isDropdown())
    return 'does nothing with ngc-omnibox-trigger, whose field only searches. Remove one of them.';
  if (field?.selectionStart === null)
    return `finds no caret in <input type="${field.type}">. Use type="text", type="search" or a textarea.`;
  if (!traitsOf(omnibox.source())?.syntax)
    return 'finds no terms, since its [source] is no mentionSource or querySource. Put any other source inside one of them. Only cachedSource may stand around them.';
  const unused = {
    requireMatch: host.hasAttribute('requireMatch'),
    createChoice: omnibox.createChoice(),
    valueWith: omnibox.valueWith(),
    resolveValue: omnibox.resolveValue(),
  };
  const [name] = Object.entries(unused).find(([, isSet]) => isSet) ?? [];
  return name && `makes the whole text the value, so "${name}" has no use there. Remove it.`;
}
