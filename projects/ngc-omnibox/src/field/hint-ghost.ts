import type { FieldElement } from '../controller/points';

/** What must be the same for the ghost's letters to fall exactly where the field's would. */
const COPIED =
  /^(font-|text-(align|indent|transform)|line-height|direction|color$|padding-)|-spacing$|^border-\w+-width/;

/** Returns the function that draws the rest of the hint over a field, after the typed text. */
export function hintGhost(): (field: FieldElement, typed: string, ghost: string) => void {
  let drawn: HTMLElement | undefined;

  return (field, typed, ghost) => {
    drawn?.remove();
    // Text that has scrolled in its field leaves no room after it.
    if (!ghost || field.scrollLeft || field.scrollTop) return;

    const span = (css: string, ...children: (Node | string)[]) => {
      const element = document.createElement('span');
      element.style.cssText = css;
      element.append(...children);
      return element;
    };
    const visible = span('opacity:var(--ngc-omnibox-hint-opacity,.6)', ghost);
    const lines =
      field.tagName === 'INPUT' ? 'align-items:center;white-space:pre' : 'white-space:pre-wrap';
    drawn = span(
      `position:absolute;display:flex;box-sizing:border-box;border:solid transparent;overflow:hidden;pointer-events:none;width:${field.offsetWidth}px;height:${field.offsetHeight}px;${lines}`,
      // The empty box keeps the typed letters shaped as in the field, not joined to the ghost's.
      span('flex:1', span('visibility:hidden', typed), span('display:inline-block'), visible),
    );
    drawn.setAttribute('aria-hidden', 'true');
    visible.setAttribute('data-omnibox-hint', '');
    const computed = getComputedStyle(field);
    for (const name of Array.from(computed)) {
      if (COPIED.test(name)) drawn.style.setProperty(name, computed.getPropertyValue(name));
    }
    field.parentNode?.append(drawn);

    // Left in its place in the flow and shifted from there, it needs no positioned ancestor.
    const from = drawn.getBoundingClientRect();
    const to = field.getBoundingClientRect();
    const scale = from.width / field.offsetWidth || 1;
    drawn.style.translate = `${(to.left - from.left) / scale}px ${(to.top - from.top) / scale}px`;
  };
}
