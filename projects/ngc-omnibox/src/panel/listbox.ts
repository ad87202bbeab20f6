import { computed, effect, Signal, signal } from '@angular/core';
import type { Core } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { LIST_MESSAGES } from '../controller/messages';
import { setAttribute } from '../dom/elements';

const CONTROLS = 'a[href],button,input,select,textarea,[tabindex]';

/** Keeps the listbox role on the right element of a panel, and gives that element's id. */
export function keepListbox(
  { id, omnibox, state }: Core,
  panel: HTMLElement,
  rowsParent: () => HTMLElement,
): Signal<string> {
  const { list, search } = state;
  const name = injectDefaults().messages?.suggestions ?? LIST_MESSAGES.suggestions;
  // A listbox must hold options, so an open panel that shows only a message is none.
  const isListbox = computed(() => {
    const { items, length } = search.rows();
    const hasAction = list.actions().length > 0;
    return !list.isShown() || hasAction || (omnibox.selectableCategories() ? length : items) > 0;
  });
  const listboxId = signal('');
  let listbox: HTMLElement | undefined;

  effect(() => {
    // The app's markup in the panel is looked at again on each opening.
    list.isShown();
    const found = findListbox(panel, rowsParent());
    if (listbox && listbox !== found) {
      markListbox(listbox, { isListbox: false, name, multiple: false });
    }
    listbox = found;
    markListbox(listbox, { isListbox: isListbox(), name, multiple: omnibox.multiple() });
    // Browsers make a scrolling element a tab stop unless told otherwise.
    if (!listbox.hasAttribute('tabindex')) setAttribute(listbox, 'tabindex', -1);
    listbox.id ||= `${id}-${listbox === panel ? 'panel' : 'list'}`;
    listboxId.set(listbox.id);
  });
  return listboxId;
}

/**
 * The element that has the listbox role: the panel, unless the app has wrapped the rows and put
 * controls beside them, which a listbox may not hold. Then it is the wrapper.
 */
function findListbox(panel: HTMLElement, rowsParent: HTMLElement): HTMLElement {
  if (rowsParent === panel) return panel;
  const isMixed = Array.from(panel.querySelectorAll(CONTROLS)).some(
    (control) => !rowsParent.contains(control),
  );
  const listbox = isMixed ? rowsParent : panel;
  // Wrappers such as `<ul>` must not come between the listbox and its options.
  for (
    let wrapper: HTMLElement | null = rowsParent;
    wrapper && wrapper !== listbox;
    wrapper = wrapper.parentElement
  ) {
    setAttribute(wrapper, 'role', 'presentation');
  }
  return listbox;
}

/** Gives an element the listbox role, or takes it away. The app's own name for it is kept. */
function markListbox(
  element: HTMLElement,
  { isListbox, name, multiple }: { isListbox: boolean; name: string; multiple: boolean },
): void {
  setAttribute(element, 'role', isListbox ? 'listbox' : null);
  setAttribute(element, 'aria-multiselectable', isListbox && multiple ? true : null);
  const isNamed =
    element.hasAttribute('aria-labelledby') ||
    (element.getAttribute('aria-label') ?? name) !== name;
  if (!isNamed) setAttribute(element, 'aria-label', isListbox ? name : null);
  else if (!isListbox) setAttribute(element, 'role', 'group');
}
