type Listener<Payload> = (payload: Payload) => void;

/** Passes named events to their listeners at once, in the order in which they subscribed. */
export class Emitter<Events> {
  #listeners: { [Name in keyof Events]?: Listener<Events[Name]>[] } = {};
  #isClosed = false;

  /** Returns the function that unsubscribes. */
  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    // A spread would reserve room for many more, in each of a page's omniboxes.
    this.#listeners[name] = this.#listeners[name]?.concat(listener) ?? [listener];
    return () => {
      this.#listeners[name] = this.#listeners[name]?.filter((each) => each !== listener);
    };
  }

  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    for (const listener of this.#listeners[name] ?? []) {
      // A listener may destroy the omnibox, after which nothing more is heard of it.
      if (!this.#isClosed) listener(payload);
    }
  }

  close(): void {
    this.#isClosed = true;
  }
}
