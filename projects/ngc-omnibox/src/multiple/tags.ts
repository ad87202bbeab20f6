import type { Core } from '../controller/core';
import type { FieldElement } from '../controller/points';
import { addChoice, finishPick } from '../state/commands/picking';
import { searchFor } from '../state/commands/typing';
import type { Cause } from '../state/events';
import type { TextTaker } from '../state/settings';

/** Makes free tags of text, through the app's `createChoice`. */
export class Tags implements TextTaker {
  readonly #core: Core;

  constructor(core: Core) {
    this.#core = core;
  }

  isOn(): boolean {
    const { omnibox, state } = this.#core;
    return omnibox.multiple() && !!omnibox.createChoice() && !state.settings.isLocked();
  }

  /** Takes each piece of typed text that a separator has ended. Tells whether there was any. */
  takeEnded(text: string, cause: Cause): boolean {
    const pieces = this.isOn() ? this.#split(text) : [];
    if (pieces.length > 1) this.#add(pieces.slice(0, -1), pieces.at(-1)!.trimStart(), cause);
    return pieces.length > 1;
  }

  /** Takes the whole query. Tells whether there was any. */
  takeAll(cause: Cause): boolean {
    const query = this.isOn() ? this.#core.state.text.query().trim() : '';
    if (query) this.#add(this.#split(query), '', cause);
    return !!query;
  }

  /** Takes a pasted list from the clipboard, since an input would flatten its lines. */
  takePasted(event: ClipboardEvent, field: FieldElement): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!this.isOn() || this.#split(pasted).length < 2) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = field;
    const [before, after] = [
      value.slice(0, selectionStart ?? undefined),
      value.slice(selectionEnd ?? Infinity),
    ];
    this.#add(this.#split(before + pasted + after), '', event);
  }

  #split(text: string): string[] {
    let pieces = text.split(/[\r\n\t]/);
    for (const separator of this.#core.omnibox.separators()) {
      if (separator) pieces = pieces.flatMap((piece) => piece.split(separator));
    }
    return pieces;
  }

  /** Makes a choice of each piece. The refused ones stay in the field, followed by `rest`. */
  #add(pieces: string[], rest: string, cause: Cause): void {
    const { omnibox, state } = this.#core;
    const separator = omnibox.separators()[0] ?? ' ';
    const left = new Set(pieces.map((piece) => piece.trim()).filter(Boolean));
    const remainder = () => [...left, rest].filter(Boolean).join(separator);
    const show = () =>
      remainder() ? searchFor(state, remainder()) : finishPick(state, 'dropText');

    // The app may hold a tag back. When it lets it through, its text goes, unless the user has typed on.
    let isLater = false;
    for (const piece of [...left]) {
      const choice = omnibox.createChoice()?.(piece);
      if (choice == null) continue;
      addChoice(state, choice, cause, () => {
        const isUntouched = isLater && state.text.query() === remainder();
        left.delete(piece);
        if (isUntouched) show();
      });
    }
    isLater = true;
    show();
  }
}
