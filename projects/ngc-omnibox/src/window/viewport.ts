/** The area through which a list is seen: that of an element that scrolls it, or the page. */
export class Viewport {
  readonly isPage: boolean;
  readonly height: number;
  readonly #top: number = 0;
  /** A dialog that is still opening is scaled, and so is all that is measured in it. */
  readonly #zoom: number = 1;

  constructor(readonly scroller: Element) {
    this.isPage = scroller === pageOf(scroller);
    this.height = scroller.clientHeight;
    if (this.isPage) return;
    const { top, height } = scroller.getBoundingClientRect();
    const { offsetHeight, clientTop } = scroller as HTMLElement;
    if (Math.abs(height - offsetHeight) > 1) this.#zoom = height / offsetHeight || 1;
    this.#top = top + clientTop * this.#zoom;
  }

  /** How far an element's edge is below the viewport's top. */
  offsetOf(element: Element, edge: 'top' | 'bottom' = 'top'): number {
    return this.#toOffset(element.getBoundingClientRect()[edge]);
  }

  scrollBy(top: number): void {
    if (Math.abs(top) > 0.5) this.scroller.scrollBy({ top, behavior: 'instant' });
  }

  /** The scroll that shows `element` clear of the scroll padding, and of `covered` pixels at the top. */
  distanceTo(element: Element, alignToTop: boolean, covered = 0): number {
    const style = getComputedStyle(this.scroller);
    const { top, bottom } = element.getBoundingClientRect();
    const above = this.#toOffset(top) - Math.max(parseFloat(style.scrollPaddingTop) || 0, covered);
    const below =
      this.#toOffset(bottom) - this.height + (parseFloat(style.scrollPaddingBottom) || 0);
    return alignToTop || above < 0 ? above : Math.min(above, Math.ceil(Math.max(below, 0)));
  }

  #toOffset(onScreen: number): number {
    return (onScreen - this.#top) / this.#zoom;
  }
}

export function pageOf({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement;
}

/** The elements that scroll a list, innermost first, without the page. `panel` holds the list. */
export function* scrollersOf(list: HTMLElement, panel: Element): Generator<Element> {
  const { body, documentElement } = list.ownerDocument;
  for (let node: Node | null = list; node && node !== documentElement; node = parentOf(node)) {
    if (!(node instanceof HTMLElement)) continue;
    // The page takes over the body's overflow unless the root has its own.
    if (node === body && getComputedStyle(documentElement).overflowY === 'visible') break;
    const { overflowY, maxHeight, position } = getComputedStyle(node);
    const overflows = () => node.scrollHeight > node.clientHeight + 1;
    const scrolls = /auto|scroll/.test(overflowY) && (maxHeight !== 'none' || overflows());
    // Custom scrollbars hide the overflow of the element that they scroll.
    const isCustom = overflowY === 'hidden' && panel.contains(node) && overflows();
    if (scrolls || isCustom) yield node;
    if (node.popover || position === 'fixed') break;
  }
}

function parentOf(node: Node): Node | null {
  return (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
}
