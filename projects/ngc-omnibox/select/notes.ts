import { foldText, OmniboxController } from 'ngc-omnibox';
import type { SELECT_MESSAGES } from './messages';

type Messages = typeof SELECT_MESSAGES;

export function isFull(box: OmniboxController): boolean {
  return box.multiple() && box.choices().length >= (box.maxChoices() ?? Infinity);
}

/** Says why the user gets no further, where the rows do not. */
export function noteFor(box: OmniboxController, messages: Messages): string {
  if (isFull(box)) return messages.full(box.maxChoices()!);
  return box.query().length < box.minQueryLength() ? messages.tooShort(box.minQueryLength()) : '';
}

export function emptyTextFor(box: OmniboxController, messages: Messages): string {
  if (!box.hideChosen() || !box.multiple()) return messages.empty;
  const query = foldText(box.query());
  const isHidden = box.choices().some((choice) => foldText(box.labelOf(choice)).includes(query));
  return isHidden ? messages.allChosen : messages.empty;
}
