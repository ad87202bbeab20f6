import { afterNextRender, inject, Injector } from '@angular/core';
import { listen } from '../dom/listen';

/**
 * Knows whether the app is answering a click, a key or a submit. That lasts from the event to the
 * end of the next render, which is when a binding passes on what the app's listener has set.
 */
export class UserAction {
  readonly #injector = inject(Injector);
  #event?: Event;
  #lastKey?: Event;

  get isBeingAnswered(): boolean {
    return this.#event !== undefined || this.#isNewShortcut(globalThis.event);
  }

  /** Returns the function that stops listening. Placing the caret asks nothing of the app. */
  watchPresses(document: Document, field: () => EventTarget | null): () => void {
    const press = (event: Event) => {
      if (!event.composedPath().includes(field()!)) this.begin(event);
    };
    return listen(document, { mousedown: press, click: press }, true);
  }

  /** Typing asks nothing of the app either, though it may save on every key. */
  noteKey(event: KeyboardEvent): void {
    this.#lastKey = event;
    if (isShortcut(event)) this.begin(event);
  }

  /** A key that the field has not heard: the app has captured it, or it is being released. */
  #isNewShortcut(event: Event | undefined): boolean {
    return (
      event !== this.#lastKey &&
      !!event?.type.startsWith('key') &&
      isShortcut(event as KeyboardEvent)
    );
  }

  begin(event: Event): void {
    this.#event = event;
    const end = () => {
      if (this.#event === event) this.end();
    };
    // ngModel writes a microtask after the render.
    afterNextRender(() => queueMicrotask(end), { injector: this.#injector });
  }

  end(): void {
    this.#event = undefined;
  }
}

function isShortcut({ key, ctrlKey, altKey, metaKey, isComposing }: KeyboardEvent): boolean {
  // Ctrl and Alt together are AltGr, which types a character.
  const hasModifier = metaKey || ctrlKey !== altKey;
  return !isComposing && (/^(Enter|Escape|F\d+)$/.test(key) || (hasModifier && key.length === 1));
}
