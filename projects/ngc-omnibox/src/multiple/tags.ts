import { computed, ErrorHandler, inject } from '@angular/core';
import { injectChoiceMessages } from '../controller/choice-messages';
import type { Core } from '../controller/core';
import { CHOICE_LIMIT } from '../controller/settings';
import { ChoiceMaker, OnLate } from '../host/choice-maker';
import { LiveRegion } from '../host/live-region';
import { addChoice, finishPick } from '../state/commands/picking';
import { searchFor } from '../state/commands/typing';
import type { Cause } from '../state/events';
import type { Suggestion } from '../state/rows';
import { ListSplitter, Piece } from './split-list';
import { withWholeLabels } from './whole-labels';

/** Makes free tags of text, through the app's `createChoice`. */
export class Tags {
  readonly #core: Core;
  readonly #errors = inject(ErrorHandler);
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();
  readonly maker: ChoiceMaker;
  readonly splitter = computed(() => new ListSplitter(this.#core.omnibox.separators()));
  /** The texts in the field whose tags the app has held back. Typing on does not offer them again. */
  readonly #held = new Set<string>();
  /** Counts the app's writes. */
  #writes = 0;

  constructor(core: Core) {
    this.#core = core;
    this.maker = new ChoiceMaker(core);
    const { events, text } = core.state;
    events.on('written', () => this.#writes++);
    events.on('leavingText', () => {
      if (this.maker.isBusy() && text.kind() === 'typing') text.mark('waiting');
    });
  }

  isOn(): boolean {
    const { omnibox, state } = this.#core;
    return omnibox.multiple() && !!omnibox.createChoice() && !state.settings.isLocked();
  }

  /** Whether a text is more than one piece, or one that a field could not hold as it is. */
  isList(text: string): boolean {
    if (!this.isOn()) return false;
    const [first] = this.splitter().split(text, 'finished');
    return first.end !== undefined || /[\r\n]/.test(text);
  }

  /** Takes a whole list that was pasted or dropped. `rest` stays in the field. */
  takeList(list: string, rest: string, cause: Cause): void {
    const isLabel = (text: string) => this.maker.labels.atHand(text).length > 0;
    const cut = this.splitter().split(list, 'finished');
    const pieces = this.#core.omnibox.matchLabels() ? withWholeLabels(list, cut, isLabel) : cut;
    const left = this.take(pieces, cause, { retries: true });
    if (left) this.show(left, rest);
  }

  /** Makes a choice of each piece, and gives those that are left, unless there were too many to try. */
  take(
    pieces: Iterable<Piece>,
    cause: Cause,
    { retries }: { retries: boolean },
  ): Piece[] | undefined {
    const left = this.#distinct(pieces);
    if (!left) return undefined;
    if (retries) this.#held.clear();
    for (const text of this.#addAll(this.#make(left.keys(), cause, { retries }), cause))
      left.delete(text);
    return [...left.values()];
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

  /** Offers a tag to the app. `useUp` runs once its text is no longer needed, now or later. */
  #add(text: string, choice: Suggestion, cause: Cause, useUp: () => void): void {
    const { state } = this.#core;
    const writes = this.#writes;
    const hasRoom = state.choices.count() < state.settings.maxChoices();
    if (hasRoom) this.#held.add(text);
    const onAdded = () => {
      this.#held.delete(text);
      useUp();
    };
    addChoice(state, choice, cause, onAdded);
    // The app has held the tag back, and written a value of its own making in its place.
    if (this.#writes !== writes) onAdded();
  }

  /** Adds tags, and gives the texts that are used up. One that is let through later leaves by itself. */
  #addAll(made: Iterable<[string, Suggestion]>, cause: Cause): Set<string> {
    const { choices, edits } = this.#core.state;
    const before = choices.stored();
    const used = new Set<string>();
    let isLater = false;
    for (const [text, choice] of made) {
      this.#add(text, choice, cause, () =>
        isLater ? this.#removeFromField(new Set([text])) : used.add(text),
      );
    }
    isLater = true;
    if (choices.stored() !== before) edits.note(choices.stored());
    return used;
  }

  /** Asks for one tag at a time, so that `createChoice` sees those before it among the choices. */
  *#make(
    texts: Iterable<string>,
    cause: Cause,
    { retries }: { retries: boolean },
  ): Generator<[string, Suggestion]> {
    const onLate: OnLate = (made) => {
      if (this.isOn()) this.#removeFromField(this.#addAll(made, cause));
    };
    for (const text of texts) {
      if (this.#held.has(text) || this.maker.isAsking(text)) continue;
      if (!retries && this.maker.hasRefused(text)) continue;
      if (!this.#confirmRoomFor(text)) continue;
      const choice = this.maker.ask(text, onLate);
      if (choice !== undefined) yield [text, choice];
    }
  }

  /** The app may save what it creates, so it is not asked for more than will fit. */
  #confirmRoomFor(text: string): boolean {
    const { choices, settings, events } = this.#core.state;
    const fits = choices.count() + this.maker.count < settings.maxChoices();
    if (fits || this.maker.labels.amongChoices(text).length) return true;
    events.emit('full', undefined);
    return false;
  }

  /** These texts have become tags after all. Whatever else is in the field stays. */
  #removeFromField(used: ReadonlySet<string>): void {
    const query = this.#core.state.text.query();
    const pieces = [...this.splitter().split(query, 'typing')];
    if (!pieces.some(({ text }) => used.has(text))) return;
    const last = pieces.pop()!;
    const others = pieces.filter(({ text }) => text && !used.has(text));
    this.show(others, used.has(last.text) ? '' : query.slice(last.start));
  }

  /** Each piece that is left keeps a divider after it, so that what is typed next stays apart. */
  show(left: Piece[], rest: string): void {
    const { state } = this.#core;
    const { joiner } = this.splitter();
    const text = left.map(({ written }) => written + joiner).join('') + rest.trimStart();
    if (state.focus.isExpected)
      return text ? searchFor(state, text) : finishPick(state, 'dropText');
    // The user has moved on. No list may open, and one must not close under a press.
    if (!text) return state.text.showLabel();
    state.text.type(text);
    state.text.mark('waiting');
  }
}
