import { ElementRef, inject, Injectable, NgZone, OnDestroy } from '@angular/core';

/** Milliseconds of quiet before speaking, so that fast typing is not talked over. */
const PAUSE = 200;
const UNSEEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre';

/** A polite live region inside the host, where a modal dialog cannot make it inert. */
@Injectable()
export class LiveRegion implements OnDestroy {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  readonly #queue = new Map<string, () => string>();
  #element?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  /** Puts the region in the page. It has no box until it is needed, since each would slow every layout. */
  place(): void {
    this.#element = this.#host.appendChild(document.createElement('span'));
    this.#element.setAttribute('aria-live', 'polite');
    this.#element.style.display = 'none';
  }

  /** A region must have been there for a moment before it first speaks. */
  wake(): void {
    if (this.#element?.style.display) this.#element.style.cssText = UNSEEN;
  }

  /** Replaces whatever is still unsaid on the topic. The text is read when it is spoken. */
  say(topic: string, text: () => string): void {
    if (!this.#element) return;
    this.wake();
    this.#queue.delete(topic);
    this.#queue.set(topic, text);
    clearTimeout(this.#timer);
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(() => this.#speak(), PAUSE));
  }

  ngOnDestroy(): void {
    clearTimeout(this.#timer);
  }

  #speak(): void {
    const element = this.#element!;
    const texts = Array.from(this.#queue.values(), (text) => text());
    const text = texts.filter(Boolean).join(' ');
    this.#queue.clear();
    // A screen reader passes over a text that has not changed.
    element.textContent = text && text === element.textContent ? `${text} ` : text;
  }
}
