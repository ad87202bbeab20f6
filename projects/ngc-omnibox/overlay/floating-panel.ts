import { createOverlayRef, OverlayRef } from '@angular/cdk/overlay';
import { DomPortal } from '@angular/cdk/portal';
import type { Injector } from '@angular/core';
import { Anchor, BesideField } from './beside-field';
import { followField, Following } from './follow-field';
import { keepSurroundings } from './without-popover';

/** What lets the panel shrink with the pane, whatever the app's classes say for inline use. */
const IN_OVERLAY = {
  position: 'static',
  boxSizing: 'border-box',
  minHeight: '0',
  overflowY: 'auto',
};

/** Milliseconds after which a destroyed panel is no longer expected to be removed by Angular. */
const LONGEST_LEAVE = 10_000;

/** A panel's stay in a CDK overlay, from opening to closing. Use it outside Angular's zone. */
export class FloatingPanel {
  readonly origin: Element;
  readonly #panel: HTMLElement;
  /** The panel's parent in the app's markup. */
  readonly #parent: Node | null;
  readonly #overlay: OverlayRef;
  readonly #following: Following;
  #isHidden = false;
  /** Typing brings a field back into view by itself. The keys that move in the list must do so too. */
  readonly #returnToView = (event: Event) => {
    const movesInList = /^(Arrow|Page)(Up|Down)$/.test((event as KeyboardEvent).key);
    if (movesInList) this.origin.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };

  constructor(panel: HTMLElement, origin: Element, anchor: Anchor, injector: Injector) {
    this.origin = origin;
    this.#panel = panel;
    this.#parent = panel.parentNode;
    this.#overlay = createOverlayRef(injector, {
      usePopover: true,
      positionStrategy: new BesideField(panel, origin, anchor),
      direction: getComputedStyle(origin).direction === 'rtl' ? 'rtl' : 'ltr',
    });
    if (!this.#overlay.getConfig().usePopover) keepSurroundings(panel, this.#overlay.hostElement);
    Object.assign(panel.style, IN_OVERLAY);
    this.#overlay.attach(new DomPortal(panel));
    this.#following = followField(origin, panel, {
      anchor,
      onMove: () => this.#place(),
      onLeaveView: () => this.#hide(),
      onEnterView: () => this.#show(),
    });
  }

  /** Most renders move nothing. */
  afterRender(): void {
    this.#keepOpen();
    this.#following.check();
  }

  close(): void {
    const wasRemoved = this.#panel.parentNode !== this.#overlay.overlayElement;
    this.#following.stop();
    this.origin.removeEventListener('keydown', this.#returnToView);
    this.#overlay.dispose();
    // Disposing puts the panel back in its place, even after Angular has removed it for good.
    if (wasRemoved) this.#panel.remove();
  }

  /** With `animate.leave`, Angular destroys the panel at once and removes it after the animation. */
  closeOnceRemoved(): void {
    const deadline = performance.now() + LONGEST_LEAVE;
    const check = () => {
      const isLeaving = this.#panel.isConnected && this.#parent?.isConnected;
      if (isLeaving && performance.now() < deadline) requestAnimationFrame(check);
      else this.close();
    };
    // Its rows can no longer be chosen, so clicks belong to what is under them.
    this.#overlay.overlayElement.inert = true;
    check();
  }

  #place(): void {
    this.#keepOpen();
    // A hidden panel keeps its size, and with that its scroll position.
    if (!this.#isHidden) this.#overlay.updatePosition();
  }

  /** The browser closes a popover that is moved, as when `@for` reorders the rows around it. */
  #keepOpen(): void {
    const host = this.#overlay.hostElement;
    if (host.popover && host.isConnected && !host.matches(':popover-open')) host.showPopover();
  }

  #hide(): void {
    const { style } = this.#overlay.overlayElement;
    this.#isHidden = true;
    this.origin.addEventListener('keydown', this.#returnToView);
    style.clipPath = 'inset(50%)';
    // An invisible control loses focus, which would close the omnibox. Clipping alone hides that.
    if (!this.#panel.matches(':focus-within')) style.visibility = 'hidden';
  }

  #show(): void {
    const { style } = this.#overlay.overlayElement;
    this.#isHidden = false;
    this.origin.removeEventListener('keydown', this.#returnToView);
    style.clipPath = '';
    style.visibility = '';
  }
}
