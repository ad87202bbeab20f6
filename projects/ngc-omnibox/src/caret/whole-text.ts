import { DestroyRef, inject } from '@angular/core';
import type { Span } from '../controller/term';
import { dropText } from '../state/commands/typing';
import type { State } from '../state/state';
import type { Mentions } from './mentions';
import type { Terms } from './terms';
import { changeBetween, changeOver, TextChange } from './text-change';

/** Milliseconds after an edit for which the user counts as still typing. */
const TYPING = 1000;

interface Edit {
  caret?: number;
  /** What was selected just before. */
  selection?: Span;
  inputType?: string;
}

/** Makes the field's whole text the value, and keeps all that points into it in step. */
export class WholeText {
  readonly #state: State;
  readonly #mentions: Mentions;
  readonly #terms: Terms;
  /** The state's text as of the last change, and the same as a field holds it. */
  #shown = '';
  #text = '';
  #typedAt = -Infinity;
  /** Whether the app has written the latest text back, so that no echo is on its way. */
  #isEchoed = false;
  /** Whether the app has put a text of its own in the field since the last edit. */
  #isOverwritten = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(state: State, mentions: Mentions, terms: Terms) {
    this.#state = state;
    this.#mentions = mentions;
    this.#terms = terms;
    inject(DestroyRef).onDestroy(() => clearTimeout(this.#timer));
  }

  get text(): string {
    return this.#text;
  }

  /** The user has edited the text. Gives the change, unless it is refused. */
  type(typed: string, edit: Edit): TextChange | undefined {
    const { choices, edits, text } = this.#state;
    this.catchUp({ isWritten: true });
    // Chromium keeps its undo steps when the app writes, and would bring back a piece of what was sent.
    if (this.#mentions.history.isFromBefore(typed, edit.inputType)) return undefined;
    const change = this.#edit(typed, edit);
    this.#typedAt = Date.now();
    this.#isEchoed = false;
    this.#isOverwritten = false;
    clearTimeout(this.#timer);
    choices.setText(typed);
    edits.note(choices.stored());
    text.type(typed);
    return change;
  }

  /**
   * A store may give back each text in turn, however late, or only some of them while the user types on.
   * An app that empties the box means it, though the user may once have emptied it too.
   */
  takeEcho(value: unknown, { isOldest }: { isOldest: boolean }): boolean {
    const isTyping = Date.now() - this.#typedAt < TYPING;
    const isNext = isOldest && !this.#isEchoed;
    if (!(value ? isNext || isTyping : isNext && isTyping)) return false;
    const { text } = this.#state;
    if (text.kind() === 'label' && this.#state.choices.label() !== this.#shown)
      text.type(this.#shown);
    clearTimeout(this.#timer);
    if (!isNext || this.#isOverwritten) this.#timer = setTimeout(() => this.#showValue(), TYPING);
    return true;
  }

  /** Nothing has followed what passed for an echo, so the app meant it. */
  #showValue(): void {
    const state = this.#state;
    if (state.choices.label() === this.#text || state.text.isComposing()) return;
    state.run(() => dropText(state));
  }

  noteWrite(): void {
    this.#isEchoed ||= this.#state.choices.label() === this.#text;
  }

  /** Follows a text that has changed in any other way, and tells whether it has. */
  catchUp({ isWritten }: { isWritten: boolean }): boolean {
    const shown = this.#state.text.shown();
    if (shown === this.#shown) return false;
    if (isWritten) {
      this.#isOverwritten = true;
      this.#text = shown.replace(/\r\n?/g, '\n');
      this.#mentions.writeText(this.#text);
      this.#terms.places.forget();
    } else {
      this.#edit(shown, {});
    }
    this.#shown = shown;
    return true;
  }

  #edit(text: string, { caret, selection, inputType }: Edit): TextChange {
    const change =
      changeOver(this.#text, text, selection) ?? changeBetween(this.#text, text, caret);
    this.#mentions.edit(text, change, inputType);
    this.#terms.places.shift(change, this.#text);
    this.#text = text;
    this.#shown = text;
    return change;
  }
}
