import type { Cause, Proposal } from '../events';
import { NO_VALUE, valueOf } from '../identity';
import type { Row, Suggestion } from '../rows';
import type { State } from '../state';
import { discardList, searchAndShow } from './opening';
import { typeText } from './typing';

/** Who singled out a row that is picked: the `user`, or the `list` by highlighting it. */
type Picker = 'user' | 'list';

interface PickOptions {
  cause?: Cause;
  /** Whether focus returns to the field. It does by default. */
  shouldFocus?: boolean;
}

export function pickRow(state: State, row: Row, by: Picker, options: PickOptions): void {
  const { settings, text, list, choices, events } = state;
  const { suggestion, isCategory } = row;
  const action = isCategory && settings.headerAction();
  if (action) return action.pick(row);
  events.emit('picking', { suggestion, cause: options.cause });
  const removes = by === 'user' && settings.toggleChosen() && choices.has(suggestion);
  if (!removes) return choose(state, suggestion, options);
  if (text.kind() === 'typing') text.mark('held');
  list.stopChoosing();
  unchoose(state, suggestion, { ...options, then: finishUnlessRetyped(state) });
}

export function choose(state: State, choice: Suggestion, options: PickOptions = {}): void {
  const { settings, text, list, focus } = state;
  const { cause, shouldFocus = true } = options;
  if (settings.isLocked()) return;
  const reader = settings.termReader();
  if (reader) return reader.take(choice, cause);
  const completed = settings.completionOf(choice);
  if (completed !== undefined) {
    if (shouldFocus) focus.returnToField();
    return typeText(state, completed);
  }

  if (valueOf(settings, choice) === NO_VALUE) return;
  const finish = finishUnlessRetyped(state);
  list.stopChoosing();
  // Before the app is asked, since it may open a dialog that takes focus at once.
  if (text.kind() === 'typing') text.mark('held');
  addChoice(state, choice, cause, () => {
    // While tags wait in the field, the typing goes on, and the app may yet write this value back.
    if (text.ended()) state.edits.note(state.choices.stored());
    else state.edits.end();
    finish();
    if (shouldFocus) focus.returnToField();
  });
}

/** `then` runs once the choice has gone. */
export function unchoose(
  state: State,
  choice: Suggestion,
  { cause, shouldFocus = true, then }: PickOptions & { then?: () => void } = {},
): void {
  const { settings, choices, chips, focus, events } = state;
  const chosen = choices.entryOf(choice);
  if (settings.isLocked() || !chosen || !settings.isRemovable(chosen.choice ?? choice)) return;
  propose(state, { kind: 'unchoose', choice, cause }, () => {
    const entry = choices.entryOf(choice);
    if (!entry) return;
    if (shouldFocus) focus.returnToField();
    chips.leave();
    events.emit('removing', entry.choice ?? choice);
    choices.remove(entry);
    then?.();
  });
}

/** `then` runs once the choice is among the choices, whether now, later or already. */
export function addChoice(state: State, choice: Suggestion, cause: Cause, then: () => void): void {
  const { settings, choices, events } = state;
  const ifThereIsRoom = (add: () => void) => {
    if (settings.multiple() && choices.has(choice)) then();
    else if (confirmRoom(state)) add();
  };
  const add = () => {
    choices.add(choice);
    events.emit('added', choice);
    then();
  };
  // Asked twice, since other picks may be made while this one is held back.
  ifThereIsRoom(() => propose(state, { kind: 'choose', choice, cause }, () => ifThereIsRoom(add)));
}

/** Tells whether one more choice fits, and says so where it does not. */
export function confirmRoom({ settings, choices, events }: State): boolean {
  const isFull = settings.multiple() && choices.count() >= settings.maxChoices();
  if (isFull) events.emit('full', undefined);
  return !isFull;
}

/** Leaves the field and the list as they should be after a pick. Text stays only with the list. */
export function finishPick(state: State, withText: 'keepText' | 'dropText'): void {
  const { settings, text, list, chips } = state;
  chips.leave();
  state.waits.callOff('action');
  list.stopChoosing();
  if (withText === 'keepText' && text.ended()) {
    text.type(text.ended());
    discardList(state);
  } else if (settings.hideOnChosen() || !list.isOpen()) {
    text.showLabel();
    discardList(state);
  } else if (withText === 'keepText' && !(settings.clearQueryOnChosen() && text.query())) {
    text.mark('used');
  } else {
    text.showLabel();
    if (settings.multiple()) list.notePick();
    if (list.isAfterPick && !state.highlight.isByUser) state.highlight.remove();
    searchAndShow(state);
  }
}

/** Returns the function that finishes a pick. One that was held back must not erase what was typed since. */
function finishUnlessRetyped(state: State): () => void {
  const { text } = state;
  const typed = text.typed();
  return () => {
    if (text.typed() === null || text.typed() === typed) finishPick(state, 'keepText');
  };
}

/** Makes a change, once: now, or when the app lets it through. */
export function propose(
  state: State,
  what: Pick<Proposal, 'kind' | 'choice' | 'cause'>,
  change: () => void,
): void {
  let isDone = false;
  const performOnce = () => {
    if (isDone || state.settings.isLocked()) return;
    isDone = true;
    change();
  };
  const proposal = { ...what, isHeldBack: false, perform: () => state.run(performOnce) };
  state.events.emit('proposing', proposal);
  state.events.emit('proposed', proposal);
  if (!proposal.isHeldBack) proposal.perform();
}
