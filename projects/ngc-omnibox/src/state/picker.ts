import type { OutputEmitterRef } from '@angular/core';
import type { OmniboxController } from '../omnibox/controller';
import type { OmniboxChoiceEvent } from '../omnibox/events';
import { OMNIBOX_COMPLETION } from '../omnibox/source';
import type { OmniboxItem } from '../omnibox/suggestion';
import type { Combobox } from './combobox';

/** A change to the choices, or a pick that `maxChoices` refused. */
export type PickKind = 'added' | 'removed' | 'full';

/** Makes and removes choices, each behind an event that the app can hold back. */
export class Picker<T> {
  /** Whom to tell of each pick. */
  onPick?: (kind: PickKind, choice: T) => void;
  readonly #box: Combobox<T>;
  readonly #omnibox: OmniboxController<T>;

  constructor(box: Combobox<T>, omnibox: OmniboxController<T>) {
    this.#box = box;
    this.#omnibox = omnibox;
  }

  choose(choice: T, shouldFocus = true, event?: Event): void {
    const box = this.#box;
    if (box.isLocked()) return;
    const completed = (choice as { [OMNIBOX_COMPLETION]?: string } | null)?.[OMNIBOX_COMPLETION];
    if (completed !== undefined) {
      if (shouldFocus) box.focusQuietly();
      return box.type(completed);
    }

    const typed = box.draft.typed();
    box.list.isEngaged = false;
    this.#add(choice, event, () => {
      // A pick that was held back must not erase what the user has typed since.
      if (box.draft.typed() === null || box.draft.typed() === typed) this.#finish();
      if (shouldFocus) box.focusQuietly();
    });
  }

  unchoose(choice: T, shouldFocus = true, event?: Event, then?: () => void): void {
    const box = this.#box;
    if (box.isLocked() || !box.choices.has(choice)) return;
    this.#propose(this.#omnibox.unchosen, choice, event, () => {
      if (!box.choices.has(choice)) return;
      if (shouldFocus) box.focusQuietly();
      box.chips.wanted.set(-1);
      this.onPick?.('removed', choice);
      box.choices.remove(choice);
      then?.();
    });
  }

  get makesTags(): boolean {
    return this.#omnibox.multiple() && !!this.#omnibox.createChoice();
  }

  /** Splits text at line breaks, tabs and the separators. */
  split(text: string): string[] {
    let pieces = text.split(/[\r\n\t]/);
    for (const separator of this.#omnibox.separators()) {
      if (separator) pieces = pieces.flatMap((piece) => piece.split(separator));
    }
    return pieces;
  }

  /** Makes a choice of each piece. The refused ones stay in the field, followed by `rest`. */
  addTags(pieces: string[], rest: string, event?: Event): void {
    const box = this.#box;
    const separator = this.#omnibox.separators()[0] ?? ' ';
    const left = new Set(pieces.map((piece) => piece.trim()).filter(Boolean));
    const remainder = () => [...left, rest].filter(Boolean).join(separator);
    const show = () => (remainder() ? box.search(remainder()) : this.#finish(true));

    let isLater = false;
    for (const piece of [...left]) {
      const choice = this.#omnibox.createChoice()?.(piece) as T | null | undefined;
      if (choice == null) continue;
      this.#add(choice, event, () => {
        const isUntouched = isLater && box.draft.query() === remainder();
        left.delete(piece);
        if (isUntouched) show();
      });
    }
    isLater = true;
    show();
  }

  #add(choice: T, event: Event | undefined, then: () => void): void {
    const { choices } = this.#box;
    const isRefused = () => {
      const isRepeat = this.#omnibox.multiple() && choices.has(choice);
      if (isRepeat) then();
      else if (choices.isFull()) this.onPick?.('full', choice);
      return isRepeat || choices.isFull();
    };
    if (isRefused()) return;
    this.#propose(this.#omnibox.chosen, choice, event, () => {
      if (isRefused()) return;
      choices.add(choice);
      this.onPick?.('added', choice);
      then();
    });
  }

  /** Leaves the field and the list as they should be after a pick. */
  #finish(usedText = false): void {
    const { draft, list, chips } = this.#box;
    const stays = !this.#omnibox.hideOnChosen() && list.isOpen();
    chips.wanted.set(-1);
    list.onceAnswered = undefined;
    list.isEngaged = draft.isUncommitted = false;
    if (stays && !usedText) return;
    draft.set(null);
    if (stays) list.update(true);
    else list.close(true);
  }

  #propose(
    output: OutputEmitterRef<OmniboxChoiceEvent<T>>,
    choice: T,
    sourceEvent: Event | undefined,
    change: () => void,
  ): void {
    const box = this.#box;
    let isDone = false;
    const event = {
      choice: choice as OmniboxItem<T>,
      omnibox: this.#omnibox,
      sourceEvent,
      isDefaultPrevented: false,
      preventDefault: () => void (event.isDefaultPrevented = true),
      performDefault: () =>
        box.act(() => {
          if (isDone || box.isLocked()) return;
          isDone = true;
          change();
        }),
    };
    output.emit(event);
    if (!event.isDefaultPrevented) event.performDefault();
  }
}
