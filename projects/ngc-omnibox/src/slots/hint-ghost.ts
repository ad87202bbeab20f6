/** What must be the same for the ghost's letters to fall exactly where the field's would. */
const COPIED =
  /^(font-|text-(align|indent|transform)$|(letter|word)-spacing|line-height|direction|color$|padding-(top|right|bottom|left)|border-(top|right|bottom|left)-width)/;

/** Draws the rest of the hint over the field, after the typed text. The field's own text is untouched. */
export class HintGhost {
  #element?: HTMLElement;

  draw(field: HTMLInputElement | HTMLTextAreaElement | null, typed: string, ghost: string): void {
    this.#element?.remove();
    this.#element = undefined;
    // Text that has scrolled in its field leaves no room after it.
    if (!field || !ghost || field.scrollLeft || field.scrollTop) return;

    const [element, line, hidden, visible] = ['span', 'span', 'span', 'span'].map((tag) =>
      field.ownerDocument.createElement(tag),
    );
    const { style } = (this.#element = element);
    const isInput = field.tagName === 'INPUT';
    element.setAttribute('aria-hidden', 'true');
    style.cssText = `position:absolute;display:flex;box-sizing:border-box;margin:0;border:solid transparent;overflow:hidden;pointer-events:none;width:${field.offsetWidth}px;height:${field.offsetHeight}px;align-items:${isInput ? 'center' : 'start'};white-space:${isInput ? 'pre' : 'pre-wrap'}`;
    const computed = getComputedStyle(field);
    for (const name of Array.from(computed)) {
      if (COPIED.test(name)) style.setProperty(name, computed.getPropertyValue(name));
    }
    line.style.flex = '1';
    hidden.style.visibility = 'hidden';
    hidden.textContent = typed;
    visible.setAttribute('data-omnibox-hint', '');
    visible.style.opacity = 'var(--ngc-omnibox-hint-opacity,.6)';
    visible.textContent = ghost;
    line.append(hidden, visible);
    element.append(line);
    field.parentNode?.append(element);

    // Left in the flow's place and shifted from there, it needs no positioned ancestor and follows the field.
    const from = element.getBoundingClientRect();
    const to = field.getBoundingClientRect();
    style.translate = `${to.left - from.left}px ${to.top - from.top}px`;
  }
}
