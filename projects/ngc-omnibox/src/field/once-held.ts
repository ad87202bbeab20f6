const MAX_TEXTS = 1000;

/** A longer text is believed, since one undo step of it may span more edits than are kept. */
const MAX_LENGTH = 200;

/**
 * The texts that a field has held. Chromium keeps its undo steps when a script sets the text, and
 * then replays them on the wrong one, which gives a text that nobody typed.
 */
export class OnceHeld {
  readonly #texts = new Set(['']);

  add(text: string): void {
    const texts = this.#texts;
    if (text.length <= MAX_LENGTH) texts.add(text);
    if (texts.size > MAX_TEXTS) texts.delete(texts.values().next().value!);
  }

  has(text: string): boolean {
    return text.length > MAX_LENGTH || this.#texts.has(text);
  }
}
