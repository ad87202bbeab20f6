import { computed, effect, Signal, signal } from '@angular/core';
import type { Core } from '../controller/core';
import { injectDefaults } from '../controller/defaults';
import { LIST_MESSAGES } from '../controller/messages';
import { FIELD } from '../controller/points';
import { setAttribute } from '../dom/elements';

const CONTROLS = 'a[href],button,input,select,textarea,[tabindex]';

/** A listbox must hold options, so an open panel that shows only a message is none. */
export function isListbox({ state: { list, search } }: Core): boolean {
  const { items, length } = search.rows();
  const hasAction = list.actions().length > 0;
  return !list.isShown() || hasAction || (list.headersAreOptions() ? length : items) > 0;
}

/** Keeps the listbox role on the right element of a panel, and gives that element's id. */
export function keepListbox(
  core: Core,
  panel: HTMLElement,
  rowsParent: () => HTMLElement,
): Signal<string> {
  const { id, omnibox, state, register } = core;
  const name = injectDefaults().messages?.suggestions ?? LIST_MESSAGES.suggestions;
  const role = computed(() => {
    if (isListbox(core)) return 'listbox';
    // A trigger's panel stays open with no rows, and must still be some kind of popup.
    return state.settings.isDropdown() && !register.get(FIELD) ? 'dialog' : null;
  });
  const listboxId = signal('');
  let listbox: HTMLElement | undefined;

  effect(() => {
    // The app's markup in the panel is looked at again on each opening.
    state.list.isShown();
    register.get(FIELD);
    const found = findListbox(panel, rowsParent());
    if (listbox && listbox !== found) {
      markListbox(listbox, { role: null, name, multiple: false });
    }
    listbox = found;
    markListbox(listbox, { role: role(), name, multiple: omnibox.multiple() });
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

/** Gives an element its role, or takes it away. The app's own name for it is kept. */
function markListbox(
  element: HTMLElement,
  { role, name, multiple }: { role: string | null; name: string; multiple: boolean },
): void {
  setAttribute(element, 'role', role);
  setAttribute(element, 'aria-multiselectable', role === 'listbox' && multiple ? true : null);
  const isNamed =
    element.hasAttribute('aria-labelledby') ||
    (element.getAttribute('aria-label') ?? name) !== name;
  if (!isNamed) setAttribute(element, 'aria-label', role ? name : null);
  else if (!role) setAttribute(element, 'role', 'group');
}
