import type { NgZone } from '@angular/core';

/** Milliseconds of quiet before speaking, so that fast typing is not talked over. */
const PAUSE = 200;

/** A polite live region inside the host, where a modal dialog cannot make it inert. */
export class LiveRegion {
  readonly #host: HTMLElement;
  readonly #zone: NgZone;
  readonly #queue = new Map<string, () => string>();
  #element?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: HTMLElement, zone: NgZone) {
    this.#host = host;
    this.#zone = zone;
  }

  /** Called after rendering, in the browser alone: a region must exist before it first speaks. */
  attach(): void {
    if (this.#element) return;
    const element = (this.#element = this.#host.appendChild(document.createElement('span')));
    element.setAttribute('aria-live', 'polite');
    element.setAttribute('aria-atomic', 'true');
    element.style.cssText =
      'position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap;user-select:none';
  }

  /** Replaces whatever is still unsaid on the topic. The text is read when it is spoken. */
  say(topic: string, text: () => string): void {
    const element = this.#element;
    if (!element) return;
    this.#queue.delete(topic);
    this.#queue.set(topic, text);
    clearTimeout(this.#timer);
    const speak = () => {
      const texts = [...this.#queue.values()].map((each) => each());
      this.#queue.clear();
      element.textContent = texts.filter(Boolean).join(' ');
    };
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(speak, PAUSE));
  }

  destroy(): void {
    clearTimeout(this.#timer);
  }
}
