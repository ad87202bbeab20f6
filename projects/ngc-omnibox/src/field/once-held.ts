const MAX_TEXTS = 1000;

/**
 * The texts that a field has held. Chromium keeps its undo steps when a script sets the text, and
 * then replays them on the wrong one, which gives a text that nobody typed.
 */
export class OnceHeld {
  readonly #texts = new Set(['']);

  add(text: string): void {
    const texts = this.#texts;
    texts.add(text);
    if (texts.size > MAX_TEXTS) texts.delete(texts.values().next().value!);
  }

  has(text: string): boolean {
    return this.#texts.has(text);
  }
}
