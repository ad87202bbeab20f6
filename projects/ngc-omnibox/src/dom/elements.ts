/** Sets an attribute, or removes it for `null`. Writing an unchanged one would still cost a restyle. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null,
): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** The focused element, as seen from the document or shadow root that holds `node`. The server's DOM has none. */
export function activeElement(node: Node): Element | null | undefined {
  return (node.getRootNode?.() as Partial<DocumentOrShadowRoot> | undefined)?.activeElement;
}

export function firstElement(nodes: readonly Node[]): HTMLElement | undefined {
  return nodes.find((node): node is HTMLElement => node.nodeType === 1);
}

/** An element's text as one line. */
export function textOf(node: Node | null | undefined): string {
  return node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
}

/** An element's text as one line, without that of the descendants which match a selector. */
export function ownText(element: Element, without: string): string {
  const texts = Array.from(element.childNodes, (node) => {
    if (node instanceof Text) return node.data;
    return node instanceof Element && !node.matches(without) ? ownText(node, without) : '';
  });
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}

/** Assigning would throw once a test library, such as user-event, has made the method a getter. */
export function setMethod(
  element: Element,
  name: 'focus' | 'blur',
  value: (options?: FocusOptions) => void,
): void {
  Object.defineProperty(element, name, { value, configurable: true, writable: true });
}

export function isDisabledOrHidden(element: Element): boolean {
  return element.matches(':disabled,[hidden],[hidden] *');
}

export function isNamed(element: Element): boolean {
  return element.hasAttribute('aria-label') || element.hasAttribute('aria-labelledby');
}
