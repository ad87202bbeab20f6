import { DestroyRef, inject } from '@angular/core';
import type { Span } from '../controller/term';
import { dropText } from '../state/commands/typing';
import type { State } from '../state/state';
import { Echoes, TYPING } from './echoes';
import type { Mentions } from './mentions';
import type { Terms } from './terms';
import { changeBetween, changeOver, TextChange } from './text-change';

interface Edit {
  caret?: number;
  /** What was selected just before. */
  selection?: Span;
  inputType?: string;
}

/** Makes the field's whole text the value, and keeps all that points into it in step. */
export class WholeText {
  readonly echoes = new Echoes();
  readonly #state: State;
  readonly #mentions: Mentions;
  readonly #terms: Terms;
  /** The state's text as of the last change, and the same as a field holds it. */
  #shown = '';
  #text = '';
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

  /** Whether the value is the text as of the last change. */
  isValue(): boolean {
    return this.#state.choices.label() === this.#shown;
  }

  /** The user has edited the text. Gives the change, unless it is refused. */
  type(typed: string, edit: Edit): TextChange | undefined {
    const { choices, text } = this.#state;
    this.catchUp({ isWritten: true });
    // Chromium keeps its undo steps when the app writes, and would bring back a piece of what was sent.
    if (this.#mentions.history.isFromBefore(typed, edit.inputType)) return undefined;
    if (typed !== this.#text) this.#state.reporter.repeatValue();
    const change = this.#edit(typed, edit);
    this.echoes.noteTyped(typed);
    clearTimeout(this.#timer);
    choices.setText(typed);
    text.type(typed);
    return change;
  }

  /** Keeps the field's text if what the app has written may be an echo, and tells whether it has. */
  takeEcho(value: unknown): boolean {
    const { text, choices } = this.#state;
    const verdict = this.echoes.judge(String(value ?? ''), this.#shown);
    if (verdict === 'meant') return false;
    if (text.kind() === 'label' && choices.label() !== this.#shown) text.type(this.#shown);
    clearTimeout(this.#timer);
    if (verdict === 'doubtful') this.#timer = setTimeout(() => this.#showValue(), TYPING);
    return true;
  }

  /** Nothing has followed what passed for an echo, so the app meant it. */
  #showValue(): void {
    const state = this.#state;
    if (state.choices.label() === this.#text || state.text.isComposing()) return;
    state.run(() => dropText(state));
  }

  /** Follows a text that has changed in any other way, and tells whether it has. */
  catchUp({ isWritten }: { isWritten: boolean }): boolean {
    const shown = this.#state.text.shown();
    if (shown === this.#shown) return false;
    if (isWritten) {
      this.#text = shown.replace(/\r\n?/g, '\n');
      this.#mentions.writeText(this.#text);
      this.#terms.places.forget();
    } else {
      this.#edit(shown, {});
      if (!shown) this.echoes.note('');
    }
    if (isWritten || !shown) this.echoes.turnPage();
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
