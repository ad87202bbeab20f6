import { afterNextRender, inject, Injector } from '@angular/core';
import type { OmniboxController } from '../controller/controller';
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

  /** Returns the function that stops listening. */
  watch(document: Document, omnibox: OmniboxController): () => void {
    // Placing the caret asks nothing of the app.
    const press = (event: Event) => {
      if (!event.composedPath().includes(omnibox.fieldElement()!)) this.begin(event);
    };
    // Nor does typing, though the app may save on every key.
    const keydown = (event: KeyboardEvent) => {
      if (!omnibox.isFocused()) return;
      this.#lastKey = event;
      if (isShortcut(event)) this.begin(event);
    };
    return listen(document, { mousedown: press, click: press, keydown }, true);
  }

  /** A key that was not heard above: the app has captured it, or it is being released. */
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
