import type { State } from '../state';
import { discardList, searchAgain, searchAndShow } from './opening';
import { dropText } from './typing';

/**
 * Why the app writes a value. At the `start` it must not erase an initial query, or text typed
 * before hydration. An `echo` may be the user's own change coming back. Anything else is a `change`.
 */
export type WriteKind = 'start' | 'echo' | 'change';

export function writeValue(state: State, value: unknown, kind: WriteKind): void {
  const { choices, text, settings } = state;
  const isNew = choices.write(value);
  state.reporter.skipValue();
  state.events.emit('written', undefined);
  const isAdding = settings.multiple() && choices.count() > 0;
  if (isAdding || text.isComposing() || text.kind() === 'label') return;
  if (kind === 'change' || (kind === 'echo' && isNew)) dropText(state);
}

export function writeQuery(state: State, query: string, kind: 'start' | 'change'): void {
  const { text, list, focus, settings } = state;
  if (query === text.query() || text.isComposing()) return;
  if (query) text.type(query);
  else text.showLabel();
  state.reporter.skipQuery();

  const mayOpen = focus.isInside() || !settings.hideOnBlur();
  if (kind === 'start') discardList(state);
  else if (list.isOpen() || (query && mayOpen)) searchAndShow(state, settings.debounce());
  else if (query) searchAgain(state, settings.debounce());
  else discardList(state);
}
