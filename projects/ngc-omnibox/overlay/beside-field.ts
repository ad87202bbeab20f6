import type { OverlayRef, PositionStrategy } from '@angular/cdk/overlay';
import { RowsScroller } from './rows-scroller';
import { Area, areaOf, visibleArea } from './screen';

/** Pixels kept free between the panel and the edge of the screen. */
const MARGIN = 8;

/**
 * The host is an unseen ruler of this length, at the point from which the pane is positioned.
 * Its place and length on screen show what any `zoom` or transform does to the pane's pixels.
 */
const RULER = 100;

/** Styles are inline, because the CDK's stylesheet does not reach into every shadow root. */
const HOST = `position:fixed;z-index:1000;inset:0 auto auto 0;width:${RULER}px;max-width:none;height:0;margin:0;padding:0;border:0;overflow:visible;background:none`;
const PANE = 'position:fixed;display:flex;flex-direction:column';

/** Gives the part of the origin at which the panel begins, if any. The panel is then as wide as its content. */
export type Anchor = () => DOMRect | undefined;

/**
 * Puts the pane under its origin, or over it where that shows more, within the part of the screen
 * that an on-screen keyboard leaves. The CDK's own strategies know only the layout viewport.
 */
export class BesideField implements PositionStrategy {
  readonly #panel: HTMLElement;
  readonly #origin: Element;
  readonly #anchor: Anchor;
  readonly #rowsScroller: RowsScroller;
  #overlay?: OverlayRef;
  #isAbove = false;

  constructor(panel: HTMLElement, origin: Element, anchor: Anchor) {
    this.#anchor = anchor;
    this.#panel = panel;
    this.#origin = origin;
    this.#rowsScroller = new RowsScroller(panel);
  }

  /** In the panel's own place, it keeps its scoped styles and is inside any modal dialog around it. */
  getPopoverInsertionPoint(): Element {
    return this.#panel;
  }

  attach(overlay: OverlayRef): void {
    const { style } = overlay.hostElement;
    style.cssText += HOST;
    // A popover has a text colour of its own.
    style.color ||= 'inherit';
    overlay.overlayElement.style.cssText = PANE;
    this.#overlay = overlay;
  }

  apply(): void {
    if (!this.#overlay) return;
    const { hostElement, overlayElement: pane } = this.#overlay;
    const ruler = areaOf(hostElement);
    const anchor = this.#anchor();
    const origin = inPanePixels(areaOf(this.#origin, anchor), ruler);
    const screen = inPanePixels(visibleArea(), ruler);
    pane.style.width = anchor ? 'max-content' : `${origin.width}px`;
    pane.style.maxWidth = `${screen.width}px`;
    this.#placeVertically(pane, origin, screen);
    this.#placeHorizontally(pane, origin, screen);
  }

  dispose(): void {
    this.#rowsScroller.release();
    this.#overlay = undefined;
  }

  #placeVertically(pane: HTMLElement, origin: Area, screen: Area): void {
    const screenBottom = screen.top + screen.height;
    const top = Math.min(origin.top, screenBottom);
    const bottom = Math.max(origin.top + origin.height, screen.top);
    const above = top - screen.top - MARGIN;
    const below = screenBottom - bottom - MARGIN;
    const room = Math.max(above, below, 0);

    pane.style.maxHeight = `${room}px`;
    this.#rowsScroller.fit(room - pane.offsetHeight);
    // Once above, it stays there as the results shrink, and does not hop with every keystroke.
    this.#isAbove = above > below && (this.#isAbove || pane.offsetHeight > below);
    pane.style.top = `${this.#isAbove ? top : bottom}px`;
    pane.style.translate = this.#isAbove ? '0 -100%' : '';
    this.#panel.setAttribute('data-placement', this.#isAbove ? 'above' : 'below');
  }

  #placeHorizontally(pane: HTMLElement, origin: Area, screen: Area): void {
    // The app may have made the panel wider than the field.
    const extra = Math.max(this.#panel.offsetWidth - pane.offsetWidth, 0);
    const isRightToLeft = pane.parentElement?.dir === 'rtl';
    const [before, after] = isRightToLeft ? [extra, 0] : [0, extra];
    const width = parseFloat(getComputedStyle(pane).width);
    const wanted = origin.left + (isRightToLeft ? origin.width - width : 0);
    const left = Math.min(wanted, screen.left + screen.width - width - after);
    pane.style.left = `${Math.max(left, screen.left + before)}px`;
  }
}

function inPanePixels(area: Area, ruler: Area): Area {
  const scale = ruler.width / RULER || 1;
  return {
    left: (area.left - ruler.left) / scale,
    top: (area.top - ruler.top) / scale,
    width: area.width / scale,
    height: area.height / scale,
  };
}
