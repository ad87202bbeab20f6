import { afterNextRender, inject, Injector } from '@angular/core';
import { listen } from '../dom/listen';

/**
 * Knows whether the app is answering a click, a key or a submit. It is from the event until the end
 * of the next render, which is when a binding passes on what the app's listener has set.
 */
export class UserAction {
  readonly #injector = inject(Injector);
  #event?: Event;

  get isBeingAnswered(): boolean {
    return this.#event !== undefined;
  }

  /** Returns the function that stops listening. */
  watch(document: Document, field: () => EventTarget | null): () => void {
    // Typing and placing the caret ask nothing of the app, though it may save on every key.
    const press = (event: Event) => {
      if (!event.composedPath().includes(field()!)) this.begin(event);
    };
    const key = (event: KeyboardEvent) => {
      if (isShortcut(event)) this.begin(event);
    };
    const input = () => this.end();
    return listen(
      document,
      { mousedown: press, click: press, keydown: key, keyup: key, input },
      true,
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
