import type { State } from '../state';
import { discardList, resetHighlight, searchAgain, searchAndShow } from './opening';
import { dropText } from './typing';

/** When the app writes a value, which decides what becomes of the user's typing. */
export type WriteKind =
  /** While the omnibox is set up. An initial query stays, as does text typed before hydration. */
  | 'start'
  /** In answer to the user's click, key or submit. */
  | 'answer'
  /** While it hears of a change to the value. */
  | 'reaction'
  /** At any other time, as an autosave does. */
  | 'background';

export function writeValue(state: State, value: unknown, kind: WriteKind): void {
  const { choices, chips, text, highlight, edits, waits } = state;
  const isNew = choices.write(value);
  const isEcho = state.settings.termReader()?.takeEcho(value) ?? (isNew && edits.takeEcho(value));
  const news = !isNew ? 'sameValue' : isEcho ? 'echo' : 'newValue';
  state.reporter.skip('valueChanged');
  state.events.emit('written', undefined);
  if (chips.index() < 0) chips.leave();

  if (!endsTyping(state, kind, news) || isFilteringOpenList(state)) return;
  waits.callOff(isNew || kind === 'answer' ? 'startOver' : 'action');
  if (text.kind() !== 'label' || text.isComposing()) dropText(state);
  else if (!highlight.isByUser || (isNew && !state.settings.multiple())) lookAfresh(state);
}

/** An `echo` is an earlier value that the typing itself made, and that a slow store writes back. */
type News = 'newValue' | 'sameValue' | 'echo';

function endsTyping({ text, focus, waits }: State, kind: WriteKind, news: News): boolean {
  if (kind === 'start') return false;
  if (kind === 'answer') return true;
  switch (news) {
    case 'newValue':
      return !text.isComposing();
    case 'echo':
      return kind === 'reaction' && !text.isComposing();
    case 'sameValue': {
      const isInUse = focus.isInside() || waits.has('autofill') || text.kind() === 'waiting';
      return kind === 'background' && !isInUse;
    }
  }
}

/** A list that stays open after picks keeps its query, also when the app makes the picks itself. */
function isFilteringOpenList({ settings, text, choices }: State): boolean {
  const isAfterPick = text.kind() === 'used' || text.kind() === 'held';
  return isAfterPick && settings.multiple() && !settings.hideOnChosen() && choices.count() > 0;
}

/** The form has been reset, or has put another control in the place of ours. */
export function resetTyping(state: State): void {
  state.waits.callOff('startOver');
  if (state.text.kind() !== 'label') dropText(state);
  else lookAfresh(state);
}

/** Tab must not bring back a row that the user had moved to before the app changed the value. */
function lookAfresh(state: State): void {
  if (!state.list.isOpen()) return;
  state.list.stopChoosing();
  resetHighlight(state);
}

export function writeQuery(state: State, query: string, kind: 'start' | 'change'): void {
  const { text, list, focus, settings } = state;
  if (query === text.query() || text.isComposing()) return;
  if (query) text.type(query);
  else text.showLabel();
  state.reporter.skip('queryChanged');

  const mayOpen = focus.isInside() || !settings.hideOnBlur();
  if (kind === 'start') discardList(state);
  else if (list.isOpen() || (query && mayOpen)) searchAndShow(state, settings.debounce());
  else if (query) searchAgain(state, settings.debounce());
  else discardList(state);
}
