import { DestroyRef, inject } from '@angular/core';
import { Core, hear } from '../controller/core';
import { addChoice, unchoose } from '../state/commands/picking';
import { findKeptRow } from '../state/find-row';
import { isSame } from '../state/identity';
import type { KeptPick } from '../state/list';
import type { Page } from '../state/page';
import type { Suggestion } from '../state/rows';
import type { State } from '../state/state';
import { askPage } from './read-matches';

/** What the user's picks of one row come to. */
interface Tick extends KeptPick {
  isChosen: boolean;
}

/**
 * A pick among kept rows waits for the reply that confirms it, and typing cancels that request.
 * Among several choices the user is only going on to the next one, so the question is asked again.
 */
export function confirmKeptTicks({ state }: Core): void {
  const { settings, list, search, events } = state;
  /** What the list was waiting to confirm when the last command ended. */
  let waiting: { query: string; picks: readonly KeptPick[] } | undefined;
  const asked = new Map<AbortController, Tick[]>();

  const stop = (request: AbortController) => {
    asked.delete(request);
    request.abort();
  };
  const stopAll = () => {
    waiting = undefined;
    for (const request of asked.keys()) stop(request);
  };
  const askAgain = async (query: string, picks: readonly KeptPick[]) => {
    const request = new AbortController();
    const { signal } = request;
    asked.set(request, ticksOf(state, picks));
    try {
      const page = await askPage(state, { query, suggestions: [], signal });
      if (page.error != null && !page.suggestions.length) throw page.error;
      state.run(() => apply(state, asked.get(request) ?? [], page));
    } catch (error) {
      if (!signal.aborted) state.run(() => events.emit('failed', { error, query, of: 'source' }));
    }
    stop(request);
  };
  // What the user has done with a row since then comes later, and stands.
  const forget = (choice: Suggestion) => {
    const isOther = ({ suggestion }: Tick) => !isSame(settings, suggestion, choice);
    for (const [request, ticks] of asked) asked.set(request, ticks.filter(isOther));
  };

  hear('commandEnded', () => {
    const before = waiting;
    const picks = settings.multiple() ? list.keptPicks : [];
    waiting = picks.length ? { query: search.query(), picks } : undefined;
    if (before && !waiting && list.permits(before.query)) void askAgain(before.query, before.picks);
  });
  hear('rowsReceived', () => (waiting = undefined));
  hear('added', forget);
  hear('removing', forget);
  hear('startedOver', stopAll);
  hear('sourceReplaced', stopAll);
  inject(DestroyRef).onDestroy(stopAll);
}

function ticksOf({ settings, choices }: State, picks: readonly KeptPick[]): Tick[] {
  const ticks = new Map<Suggestion, Tick>();
  for (const pick of picks) {
    const wasChosen = ticks.get(pick.suggestion)?.isChosen ?? choices.has(pick.suggestion);
    const removes = wasChosen && pick.by === 'user' && settings.toggleChosen();
    ticks.set(pick.suggestion, { ...pick, isChosen: !removes });
  }
  return [...ticks.values()];
}

/** Changes the choices alone. The text and the list belong to the user's next search. */
function apply(state: State, ticks: readonly Tick[], page: Page): void {
  const { settings, highlight } = state;
  const rows = settings.toRows(page.suggestions);
  for (const { suggestion: kept, isChosen, cause } of ticks) {
    const index = findKeptRow(settings, rows, kept);
    if (index < 0 || !settings.multiple() || !highlight.allows(rows.at(index))) continue;
    const { suggestion } = rows.at(index);
    if (settings.completionOf(suggestion) !== undefined) continue;
    if (isChosen) addChoice(state, suggestion, cause, () => undefined);
    else unchoose(state, suggestion, { cause, shouldFocus: false });
  }
}
