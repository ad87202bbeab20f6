import { afterNextRender, ElementRef, inject, Injectable, NgZone, OnDestroy } from '@angular/core';

/** Milliseconds of quiet before speaking, so that fast typing is not talked over. */
const PAUSE = 200;

/** A polite live region inside the host, where a modal dialog cannot make it inert. */
@Injectable()
export class LiveRegion implements OnDestroy {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  readonly #zone = inject(NgZone);
  readonly #queue = new Map<string, () => string>();
  #element?: HTMLElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    // In the browser alone, and early: a region must exist before it first speaks.
    afterNextRender(() => {
      this.#element = this.#host.appendChild(document.createElement('span'));
      this.#element.setAttribute('aria-live', 'polite');
      this.#element.style.cssText =
        'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
    });
  }

  /** Replaces whatever is still unsaid on the topic. The text is read when it is spoken. */
  say(topic: string, text: () => string): void {
    if (!this.#element) return;
    this.#queue.delete(topic);
    this.#queue.set(topic, text);
    clearTimeout(this.#timer);
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(() => this.#speak(), PAUSE));
  }

  ngOnDestroy(): void {
    clearTimeout(this.#timer);
  }

  #speak(): void {
    const texts = Array.from(this.#queue.values(), (text) => text());
    this.#queue.clear();
    this.#element!.textContent = texts.filter(Boolean).join(' ');
  }
}
