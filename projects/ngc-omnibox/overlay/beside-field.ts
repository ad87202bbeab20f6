import type { OverlayRef, PositionStrategy } from '@angular/cdk/overlay';

/** Pixels kept free between the panel and the edge of the screen. */
const MARGIN = 8;

/** Styles are inline, because the CDK's stylesheet does not reach into every shadow root. */
const HOST =
  'position:fixed;inset:0 auto auto 0;width:0;height:0;margin:0;padding:0;border:0;overflow:visible;background:none;color:inherit';
const PANE = 'position:fixed;display:flex;flex-direction:column;max-width:none';

/**
 * Puts the pane under its origin, or over it where that shows more, within the part of the screen
 * that an on-screen keyboard leaves. The CDK's own strategies know only the layout viewport.
 */
export class BesideField implements PositionStrategy {
  readonly #panel: HTMLElement;
  readonly #origin: Element;
  #pane?: HTMLElement;
  #isAbove = false;

  constructor(panel: HTMLElement, origin: Element) {
    this.#panel = panel;
    this.#origin = origin;
  }

  /** In the panel's own place, it keeps its scoped styles and is inside any modal dialog around it. */
  getPopoverInsertionPoint(): Element {
    return this.#panel;
  }

  attach({ hostElement, overlayElement }: OverlayRef): void {
    hostElement.style.cssText = HOST;
    overlayElement.style.cssText = PANE;
    this.#pane = overlayElement;
  }

  apply(): void {
    const pane = this.#pane;
    if (!pane) return;
    const { style } = pane;
    const origin = this.#origin.getBoundingClientRect();
    const screen = visibleArea();
    const top = Math.min(origin.top, screen.bottom);
    const bottom = Math.max(origin.bottom, screen.top);
    const above = top - screen.top - MARGIN;
    const below = screen.bottom - bottom - MARGIN;

    style.width = `${Math.min(origin.width, screen.right - screen.left)}px`;
    style.maxHeight = `${Math.max(above, below, 0)}px`;
    // Once above, it stays there as the results shrink, and does not hop with every keystroke.
    this.#isAbove = above > below && (this.#isAbove || pane.offsetHeight > below);
    style.top = `${this.#isAbove ? top : bottom}px`;
    style.translate = this.#isAbove ? '0 -100%' : '';
    this.#panel.setAttribute('data-placement', this.#isAbove ? 'above' : 'below');

    // The app may have made the panel wider than the field.
    const extra = Math.max(this.#panel.offsetWidth - pane.offsetWidth, 0);
    const [before, after] = pane.parentElement?.dir === 'rtl' ? [extra, 0] : [0, extra];
    const left = Math.min(origin.left, screen.right - pane.offsetWidth - after);
    style.left = `${Math.max(left, screen.left + before)}px`;
  }

  dispose(): void {
    this.#pane = undefined;
  }
}

function visibleArea() {
  const { clientWidth, clientHeight } = document.documentElement;
  const {
    offsetLeft = 0,
    offsetTop = 0,
    width = clientWidth,
    height = clientHeight,
  } = window.visualViewport ?? {};
  return {
    left: offsetLeft,
    top: offsetTop,
    right: offsetLeft + width,
    bottom: offsetTop + height,
  };
}
