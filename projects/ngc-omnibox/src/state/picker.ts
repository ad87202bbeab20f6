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
    this.add(choice, event, () => {
      // A pick that was held back must not erase what the user has typed since.
      if (box.draft.typed() === null || box.draft.typed() === typed) this.finish();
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

  /** `then` runs once the choice is among the choices, whether now, later or already. */
  add(choice: T, event: Event | undefined, then: () => void): void {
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
  finish(usedText = false): void {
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
