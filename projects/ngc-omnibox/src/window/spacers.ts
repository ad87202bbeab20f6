/** The two empty elements that stand for the rows above and below the rendered ones. */
export class Spacers {
  readonly above: HTMLElement;
  readonly below: HTMLElement;
  #aboveHeight = 0;

  constructor(document: Document) {
    this.above = makeSpacer(document);
    this.below = makeSpacer(document);
  }

  get aboveHeight(): number {
    return this.#aboveHeight;
  }

  /** Puts the lower spacer before the node at which the list ends. */
  placeBelow(end: Node): void {
    if (this.below.nextSibling === end) return;
    const parent = end.parentNode as HTMLElement;
    this.above.remove();
    parent.insertBefore(this.below, end);
    // The window holds the rows still by itself; the browser's help would double the correction.
    parent.style.overflowAnchor = 'none';
  }

  placeAbove(firstRow: Node = this.below): void {
    if (this.above.nextSibling !== firstRow)
      this.below.parentNode!.insertBefore(this.above, firstRow);
  }

  remove(): void {
    if (!this.below.parentNode) return;
    this.above.remove();
    this.below.remove();
  }

  /** Shares out the height that the rendered rows leave free. */
  share(free: number, above: number): void {
    this.#aboveHeight = toHalfPixels(above);
    this.above.style.height = `${this.#aboveHeight}px`;
    this.below.style.height = `${toHalfPixels(free - this.#aboveHeight)}px`;
  }

  growBelow(pixels: number): void {
    this.below.style.height = `${parseFloat(this.below.style.height) + pixels}px`;
  }
}

function makeSpacer(document: Document): HTMLElement {
  const spacer = document.createElement('div');
  spacer.setAttribute('aria-hidden', 'true');
  spacer.style.cssText = 'display:flow-root;flex:none;grid-column:1/-1;margin:0;padding:0;border:0';
  return spacer;
}

function toHalfPixels(pixels: number): number {
  return Math.max(Math.round(pixels * 2) / 2, 0);
}
