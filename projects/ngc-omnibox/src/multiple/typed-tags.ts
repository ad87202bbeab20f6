import type { Core } from '../controller/core';
import type { Creator } from '../controller/points';
import { searchFor } from '../state/commands/typing';
import type { Cause } from '../state/events';
import type { TextTaker } from '../state/settings';
import type { Piece } from './split-list';
import type { Tags } from './tags';

/** Decides when the text in the field becomes tags: at a separator that was just typed, or on Enter. */
export class TypedTags implements TextTaker, Creator {
  readonly textTaker = this;
  readonly #core: Core;
  readonly #tags: Tags;
  /** A list that is arriving by an edit which could not be stopped, with its lines still whole. */
  #arriving?: string;
  /** Whether the last edit ended a piece, so that a space now belongs to its separator. */
  #hasJustEnded = false;
  /** The field's text when Enter ended its last piece, whose tag is still being made. */
  #entered?: { query: string; text: string };

  constructor(core: Core, tags: Tags) {
    this.#core = core;
    this.#tags = tags;
  }

  isOn(): boolean {
    return this.#tags.isOn();
  }

  isBusy(): boolean {
    return this.#tags.maker.isBusy();
  }

  expectList(list: string | undefined): void {
    this.#arriving = list;
  }

  /** Gives `a, ` for `a, b`. For `a, ` it gives '', since there is no other text to search for. */
  endedIn(text: string): string {
    const last = this.#lastPiece(text);
    if (!last.start || !last.text) return '';
    return text.slice(0, text.length - text.slice(last.start).trimStart().length);
  }

  isEnded(text: string): boolean {
    const last = this.#lastPiece(text);
    return last.start > 0 && !last.text;
  }

  /** Mending a refused piece ends none, so it is not taken before the user has finished. */
  takeEnded(text: string, cause: Cause): boolean {
    const arriving = this.#arriving;
    this.#arriving = undefined;
    if (arriving !== undefined) {
      this.#tags.takeList(arriving, '', cause);
      return true;
    }
    if (this.#hasJustEnded && text === ' ') return true;
    if (this.#startsNextPiece(text)) return true;

    const { from, to } = this.#insertedRange(text, cause);
    const pieces = [...this.#tags.splitter().split(text, 'typing')];
    this.#hasJustEnded = pieces.some(({ end = -1 }) => end > from && end <= to);
    if (!this.#hasJustEnded) return false;
    if (to < text.length) this.#keepCaret(text.length - to);
    const rest = text.slice(pieces.pop()!.start);
    const left = this.#tags.take(pieces, cause, { retries: !this.#core.state.text.query() });
    if (left) this.#tags.show(left, rest);
    return left !== undefined;
  }

  takeAll(cause: Cause): boolean {
    const query = this.#core.state.text.query();
    if (!query.trim()) return false;
    this.create(cause, { retries: true });
    return true;
  }

  create(cause: Cause, options: { retries: boolean }): void {
    const query = this.#core.state.text.query();
    const pieces = [...this.#tags.splitter().split(query, 'finished')];
    const left = this.#tags.take(pieces, cause, options);
    // The piece at the caret stays open, for the user to finish.
    const open = left?.at(-1) === pieces.at(-1) ? left?.pop() : undefined;
    if (left) this.#tags.show(left, open ? query.slice(open.start) : '');
    if (open) this.#entered = { query: this.#core.state.text.query(), text: open.text };
  }

  #lastPiece(text: string): Piece {
    return [...this.#tags.splitter().split(text, 'typing')].at(-1)!;
  }

  /** While the tag that Enter asked for is being made, what is typed next begins another piece. */
  #startsNextPiece(typed: string): boolean {
    const entered = this.#entered;
    this.#entered = undefined;
    if (!entered || !this.#tags.maker.isAsking(entered.text)) return false;
    const added = typed.startsWith(entered.query) ? typed.slice(entered.query.length) : '';
    if (!added || this.#tags.isList(added)) return false;
    searchFor(this.#core.state, entered.query + this.#tags.splitter().joiner + added.trimStart());
    return true;
  }

  /** The part of `text` that the last edit put there. It ends at the caret. */
  #insertedRange(text: string, cause: Cause): { from: number; to: number } {
    const { omnibox, state } = this.#core;
    const field = omnibox.fieldElement();
    const to = (field?.value === text ? field.selectionStart : null) ?? text.length;
    const inserted = (cause as Partial<InputEvent> | undefined)?.data;
    if (inserted) return { from: to - inserted.length, to };
    const before = state.text.query();
    let from = 0;
    while (before !== text && from < to && before[from] === text[from]) from++;
    return { from, to };
  }

  /** Writing the field's text puts the caret at its end, though the user was typing further in. */
  #keepCaret(fromEnd: number): void {
    const field = this.#core.omnibox.fieldElement()!;
    queueMicrotask(() => {
      const caret = Math.max(field.value.length - fromEnd, 0);
      field.setSelectionRange(caret, caret);
    });
  }
}
