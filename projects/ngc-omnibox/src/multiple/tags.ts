import { computed, ErrorHandler, inject } from '@angular/core';
import type { Core } from '../controller/core';
import { CHOICE_LIMIT } from '../controller/settings';
import { LiveRegion } from '../host/live-region';
import { addChoice, finishPick } from '../state/commands/picking';
import { searchFor } from '../state/commands/typing';
import type { Cause } from '../state/events';
import { NO_VALUE, valueOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import type { TextTaker } from '../state/settings';
import { injectChoiceMessages } from './messages';
import { ListSplitter, Piece } from './split-list';

/** Makes free tags of text, through the app's `createChoice`. */
export class Tags implements TextTaker {
  readonly #core: Core;
  readonly #errors = inject(ErrorHandler);
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();
  readonly #splitter = computed(() => new ListSplitter(this.#core.omnibox.separators()));
  /** The texts in the field whose tags the app has held back. Typing on does not offer them again. */
  #held = new Set<string>();
  /** A list that is arriving by an edit which could not be stopped, as it was before the field had it. */
  #arriving?: string;
  /** Whether the last edit ended a piece, so that a space now belongs to its separator. */
  #hasJustEnded = false;
  /** Counts the app's writes. */
  #writes = 0;

  constructor(core: Core) {
    this.#core = core;
    core.state.events.on('written', () => this.#writes++);
  }

  isOn(): boolean {
    const { omnibox, state } = this.#core;
    return omnibox.multiple() && !!omnibox.createChoice() && !state.settings.isLocked();
  }

  /** Whether a text is more than one piece, or one that a field could not hold as it is. */
  isList(text: string): boolean {
    if (!this.isOn()) return false;
    const [first] = this.#splitter().split(text, 'finished');
    return first.end !== undefined || /[\r\n]/.test(text);
  }

  expectList(text: string | undefined): void {
    this.#arriving = text;
  }

  /** Takes the pieces of typed text, if this edit has ended one. Mending a refused piece ends none. */
  takeEnded(text: string, cause: Cause): boolean {
    const arriving = this.#arriving;
    this.#arriving = undefined;
    if (arriving !== undefined) this.takeList(arriving, '', cause);
    if (arriving !== undefined || !this.isOn()) return arriving !== undefined;

    if (this.#hasJustEnded && text === ' ') return true;

    const { from, to } = this.#insertedRange(text, cause);
    const pieces = [...this.#splitter().split(text, 'typing')];
    this.#hasJustEnded = pieces.some(({ end = -1 }) => end > from && end <= to);
    if (!this.#hasJustEnded) return false;
    if (!this.#core.state.text.query()) this.#held.clear();
    const rest = text.slice(pieces.pop()!.start);
    if (to < text.length) this.#keepCaret(text.length - to);
    return this.#take(pieces, cause, (left) => this.#show(left, rest));
  }

  takeAll(cause: Cause): boolean {
    const query = this.isOn() ? this.#core.state.text.query() : '';
    if (!query.trim()) return false;
    const pieces = [...this.#splitter().split(query, 'finished')];
    this.#held.clear();
    this.#take(pieces, cause, (left) => {
      // The piece at the caret stays open, for the user to finish.
      const last = left.at(-1) === pieces.at(-1) ? left.pop() : undefined;
      this.#show(left, last ? query.slice(last.start) : '');
    });
    return true;
  }

  /** Takes a whole list that was pasted or dropped. `rest` stays in the field. */
  takeList(list: string, rest: string, cause: Cause): void {
    this.#held.clear();
    this.#take(this.#splitter().split(list, 'finished'), cause, (left) => this.#show(left, rest));
  }

  /** Makes a choice of each piece, and hands on those left. False if there were too many to try. */
  #take(pieces: Iterable<Piece>, cause: Cause, then: (left: Piece[]) => void): boolean {
    const { state } = this.#core;
    const left = this.#distinct(pieces);
    if (!left) return false;
    const before = state.choices.stored();
    const refused: string[] = [];
    let isLater = false;
    for (const text of left.keys()) {
      if (this.#held.has(text)) continue;
      const choice = this.#create(text);
      if (choice == null) {
        refused.push(text);
        continue;
      }
      const writes = this.#writes;
      const hasRoom = state.choices.count() < state.settings.maxChoices();
      if (hasRoom) this.#held.add(text);
      const useUp = () => {
        this.#held.delete(text);
        if (isLater) this.#removeFromField(text);
        else left.delete(text);
      };
      addChoice(state, choice, cause, useUp);
      // The app has held the tag back, and written a value of its own making in its place.
      if (this.#writes !== writes) useUp();
    }
    isLater = true;
    if (state.choices.stored() !== before) state.edits.note(state.choices.stored());
    if (refused.length) this.#region.say('refused', () => this.#messages.refused(refused));
    then([...left.values()]);
    return true;
  }

  /** The pieces by their text. Past the limit on choices the rest is not read, and there are none. */
  #distinct(pieces: Iterable<Piece>): Map<string, Piece> | undefined {
    const room = CHOICE_LIMIT - this.#core.state.choices.count();
    const distinct = new Map<string, Piece>();
    for (const piece of pieces) {
      if (piece.text) distinct.set(piece.text, piece);
      if (distinct.size <= room) continue;
      this.#region.say('full', () => this.#messages.full(CHOICE_LIMIT));
      const cause = `it would make more than ${CHOICE_LIMIT} choices`;
      this.#errors.handleError(new RangeError(`ngc-omnibox: the list was refused: ${cause}.`));
      return undefined;
    }
    return distinct;
  }

  /** A failure counts as a refusal, so that neither this piece nor the next is lost. */
  #create(text: string): Suggestion {
    try {
      const { omnibox, state } = this.#core;
      const choice = omnibox.createChoice()?.(text);
      const value = valueOf(state.settings, choice);
      if (ngDevMode && choice != null && value === undefined) warnOfTagWithoutValue(text);
      return value === NO_VALUE ? null : choice;
    } catch (error) {
      this.#errors.handleError(error);
      return null;
    }
  }

  /** The app has let a tag through that it held back. Whatever else is in the field stays. */
  #removeFromField(text: string): void {
    const query = this.#core.state.text.query();
    const pieces = [...this.#splitter().split(query, 'typing')];
    if (!pieces.some((piece) => piece.text === text)) return;
    const last = pieces.pop()!;
    const others = pieces.filter((piece) => piece.text && piece.text !== text);
    this.#show(others, last.text === text ? '' : query.slice(last.start));
  }

  /** Each piece that is left keeps a divider after it, so that what is typed next stays apart. */
  #show(left: Piece[], rest: string): void {
    const { state } = this.#core;
    const { joiner } = this.#splitter();
    const text = left.map(({ written }) => written + joiner).join('') + rest.trimStart();
    if (text) searchFor(state, text);
    else finishPick(state, 'dropText');
  }

  /** Writing the field's text puts the caret at its end, though the user was typing further in. */
  #keepCaret(fromEnd: number): void {
    const field = this.#core.omnibox.fieldElement();
    queueMicrotask(() => {
      const caret = Math.max((field?.value.length ?? 0) - fromEnd, 0);
      field?.setSelectionRange(caret, caret);
    });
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
}

function warnOfTagWithoutValue(text: string): void {
  console.warn(
    `ngc-omnibox: [valueWith] gives undefined for the tag "${text}", so all such tags count as one. ` +
      'Have createChoice give each tag an id of its own.',
  );
}
