import type { State } from '../state/state';
import type { Mentions } from './mentions';
import type { Terms } from './terms';
import { changeBetween } from './text-change';

/** Makes the field's whole text the value, and keeps all that points into it in step. */
export class WholeText {
  readonly #state: State;
  readonly #mentions: Mentions;
  readonly #terms: Terms;
  /** The state's text as of the last change, and the same as a field holds it. */
  #shown = '';
  #text = '';

  constructor(state: State, mentions: Mentions, terms: Terms) {
    this.#state = state;
    this.#mentions = mentions;
    this.#terms = terms;
  }

  get text(): string {
    return this.#text;
  }

  /** The user has edited the text. */
  type(typed: string, { caret, inputType }: { caret?: number; inputType?: string }): void {
    const { choices, edits, text, waits } = this.#state;
    this.catchUp({ isWritten: true });
    this.#edit(typed, caret, inputType);
    choices.setText(typed);
    edits.note(choices.stored());
    text.type(typed);
    waits.callOff('action');
  }

  /** Follows a text that has changed in any other way, and tells whether it has. */
  catchUp({ isWritten }: { isWritten: boolean }): boolean {
    const shown = this.#state.text.shown();
    if (shown === this.#shown) return false;
    if (isWritten) {
      this.#text = shown.replace(/\r\n?/g, '\n');
      this.#mentions.writeText(this.#text);
      this.#terms.shift();
    } else {
      this.#edit(shown);
    }
    this.#shown = shown;
    return true;
  }

  #edit(text: string, caret?: number, inputType?: string): void {
    const change = changeBetween(this.#text, text, caret);
    this.#mentions.edit(text, change, inputType);
    this.#terms.shift(change);
    this.#text = text;
    this.#shown = text;
  }
}
