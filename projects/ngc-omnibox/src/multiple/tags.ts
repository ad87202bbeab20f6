import { computed, ErrorHandler, inject } from '@angular/core';
import type { Core } from '../controller/core';
import { CHOICE_LIMIT } from '../controller/settings';
import { LiveRegion } from '../host/live-region';
import { addChoice, finishPick } from '../state/commands/picking';
import { searchFor } from '../state/commands/typing';
import type { Cause } from '../state/events';
import { NO_VALUE, valueOf } from '../state/identity';
import type { Suggestion } from '../state/rows';
import { injectChoiceMessages } from './messages';
import { ListSplitter, Piece } from './split-list';

/** Makes free tags of text, through the app's `createChoice`. */
export class Tags {
  readonly #core: Core;
  readonly #errors = inject(ErrorHandler);
  readonly #region = inject(LiveRegion);
  readonly #messages = injectChoiceMessages();
  readonly splitter = computed(() => new ListSplitter(this.#core.omnibox.separators()));
  /** The texts in the field whose tags the app has held back. Typing on does not offer them again. */
  readonly #held = new Set<string>();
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
    const [first] = this.splitter().split(text, 'finished');
    return first.end !== undefined || /[\r\n]/.test(text);
  }

  /** Takes a whole list that was pasted or dropped. `rest` stays in the field. */
  takeList(list: string, rest: string, cause: Cause): void {
    const left = this.take(this.splitter().split(list, 'finished'), cause, { retriesHeld: true });
    if (left) this.show(left, rest);
  }

  /** Makes a choice of each piece, and gives those that are left, unless there were too many to try. */
  take(
    pieces: Iterable<Piece>,
    cause: Cause,
    { retriesHeld }: { retriesHeld: boolean },
  ): Piece[] | undefined {
    const { state } = this.#core;
    const left = this.#distinct(pieces);
    if (!left) return undefined;
    if (retriesHeld) this.#held.clear();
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
    const pieces = [...this.splitter().split(query, 'typing')];
    if (!pieces.some((piece) => piece.text === text)) return;
    const last = pieces.pop()!;
    const others = pieces.filter((piece) => piece.text && piece.text !== text);
    this.show(others, last.text === text ? '' : query.slice(last.start));
  }

  /** Each piece that is left keeps a divider after it, so that what is typed next stays apart. */
  show(left: Piece[], rest: string): void {
    const { state } = this.#core;
    const { joiner } = this.splitter();
    const text = left.map(({ written }) => written + joiner).join('') + rest.trimStart();
    if (text) searchFor(state, text);
    else finishPick(state, 'dropText');
  }
}

function warnOfTagWithoutValue(text: string): void {
  console.warn(
    `ngc-omnibox: [valueWith] gives undefined for the tag "${text}", so all such tags count as one. ` +
      'Have createChoice give each tag an id of its own.',
  );
}
