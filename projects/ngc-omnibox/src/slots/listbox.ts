import { setAttribute } from './dom';

const CONTROLS = 'a[href],button,input,select,textarea,[tabindex]';

/**
 * The element that has the listbox role: the panel, unless the app has wrapped the rows and put
 * controls beside them, which a listbox may not hold. Then it is the wrapper.
 */
export function findListbox(panel: HTMLElement, rowsParent: HTMLElement): HTMLElement {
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
export function markListbox(
  element: HTMLElement,
  isListbox: boolean,
  name: string,
  multiple: boolean,
): void {
  setAttribute(element, 'role', isListbox ? 'listbox' : null);
  setAttribute(element, 'aria-multiselectable', (isListbox && multiple) || null);
  const isNamed =
    element.hasAttribute('aria-labelledby') ||
    (element.getAttribute('aria-label') ?? name) !== name;
  if (!isNamed) setAttribute(element, 'aria-label', isListbox ? name : null);
  else if (!isListbox) setAttribute(element, 'role', 'group');
}
