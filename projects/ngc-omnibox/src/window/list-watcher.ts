import { listen } from '../dom/listen';
import type { Viewport } from './viewport';

/** A scroll this many milliseconds after a wheel event is still the wheel's. */
const WHEEL_LINGER = 300;

/** Tells when a list has been scrolled, or when it, its rows or its viewport have changed size. */
export class ListWatcher {
  scroller?: Element;
  #wheelTime = -Infinity;
  #frame = 0;
  #stops: (() => void)[] = [];
  #observer?: ResizeObserver;
  #gapObserver?: IntersectionObserver;
  #boxes: Element[] = [];
  #observed = new Set<Element>();
  readonly #onScroll: () => void;
  readonly #onResize: () => void;
  readonly #hasResized: () => boolean;

  /** `hasResized` sorts out the report that an observer makes of each new element. */
  constructor(onScroll: () => void, onResize: () => void, hasResized: () => boolean) {
    this.#hasResized = hasResized;
    this.#onScroll = onScroll;
    this.#onResize = onResize;
  }

  get isWheeling(): boolean {
    return performance.now() - this.#wheelTime < WHEEL_LINGER;
  }

  watch({ scroller, isPage }: Viewport, panel: Element): void {
    if (scroller === this.scroller) return;
    this.stop();
    this.scroller = scroller;
    const handlers = { scroll: this.#onScroll, wheel: () => (this.#wheelTime = performance.now()) };
    this.#stops = [
      listen(isPage ? document : scroller, handlers, { passive: true }),
      listen(window, { resize: this.#onResize }),
      () => cancelAnimationFrame(this.#frame),
    ];
    this.#boxes = [scroller, panel];
    this.observeRows([]);
  }

  /** Observes these rows in place of the last ones. */
  observeRows(rows: readonly Element[]): void {
    if (typeof ResizeObserver === 'undefined') return;
    this.#observer ??= new ResizeObserver(() => this.#check());
    const old = this.#observed;
    this.#observed = new Set([...this.#boxes, ...rows]);
    for (const element of this.#observed) if (!old.delete(element)) this.#observer.observe(element);
    for (const element of old) this.#observer.unobserve(element);
  }

  /** Tells of a resize when a spacer comes into view. Unlike observing each new row, that asks for no further frame. */
  observeGap(spacer: Element): void {
    if (this.#gapObserver || typeof IntersectionObserver === 'undefined') return;
    this.#gapObserver = new IntersectionObserver(() => this.#check());
    this.#gapObserver.observe(spacer);
  }

  /** Tells of a resize in the next frame. */
  lookAgain(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(this.#onResize);
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.scroller = undefined;
    this.#observer?.disconnect();
    this.#observed.clear();
    this.#gapObserver?.disconnect();
    this.#gapObserver = undefined;
  }

  /** In the next frame: rendering from within an observer's callback would be reported as a loop. */
  #check(): void {
    if (this.#hasResized()) this.lookAgain();
  }
}
