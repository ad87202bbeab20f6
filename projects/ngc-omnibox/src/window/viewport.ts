/** The area through which a list is seen: that of the nearest element that scrolls it, or the page. */
export class Viewport {
  readonly scroller: Element;
  readonly isPage: boolean;
  readonly height: number;
  readonly #top: number = 0;
  /** A dialog that is still opening is scaled, and so is all that is measured in it. */
  readonly #zoom: number = 1;

  /** `panel` holds the list, or is the list. `known` saves looking for the scroller again. */
  constructor(list: HTMLElement, panel: Element, known?: Element) {
    const { scrollingElement, documentElement } = list.ownerDocument;
    const page = scrollingElement ?? documentElement;
    const scroller = (known ?? findScroller(list, panel) ?? page) as HTMLElement;
    this.scroller = scroller;
    this.isPage = scroller === page;
    this.height = scroller.clientHeight;
    if (this.isPage) return;
    const { top, height } = scroller.getBoundingClientRect();
    if (Math.abs(height - scroller.offsetHeight) > 1)
      this.#zoom = height / scroller.offsetHeight || 1;
    this.#top = top + scroller.clientTop * this.#zoom;
  }

  /** How far an element's edge is below the viewport's top. */
  offsetOf(element: Element, edge: 'top' | 'bottom' = 'top'): number {
    return (element.getBoundingClientRect()[edge] - this.#top) / this.#zoom;
  }

  scrollBy(top: number): void {
    if (Math.abs(top) > 0.5) this.scroller.scrollBy({ top, behavior: 'instant' });
  }

  /** The scroll that shows `element` clear of the scroll padding, and of `covered` pixels at the top. */
  distanceTo(element: Element, alignToTop: boolean, covered = 0): number {
    const style = getComputedStyle(this.scroller);
    const above =
      this.offsetOf(element) - Math.max(parseFloat(style.scrollPaddingTop) || 0, covered);
    const below =
      this.offsetOf(element, 'bottom') - this.height + (parseFloat(style.scrollPaddingBottom) || 0);
    return alignToTop || above < 0 ? above : Math.min(above, Math.ceil(Math.max(below, 0)));
  }
}

function findScroller(list: HTMLElement, panel: Element): HTMLElement | undefined {
  const { body, documentElement } = list.ownerDocument;
  for (let node: Node | null = list; node && node !== documentElement;) {
    if (node instanceof HTMLElement) {
      // The page takes over the body's overflow unless the root has its own.
      if (node === body && getComputedStyle(documentElement).overflowY === 'visible') break;
      const { overflowY, maxHeight } = getComputedStyle(node);
      const overflows = node.scrollHeight > node.clientHeight + 1;
      if (/auto|scroll/.test(overflowY) && (overflows || maxHeight !== 'none')) return node;
      // Custom scrollbars hide the overflow of the element that they scroll.
      if (overflowY === 'hidden' && overflows && panel.contains(node)) return node;
      if (node.popover) break;
    }
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  }
  return undefined;
}
