import { effect } from '@angular/core';
import { discardList } from '../state/commands/opening';
import type { Core } from './core';
import { GROUP } from './points';

/** Inputs and slots can change the state too, with no command of the user's behind them. */
export function followSettings({ state }: Core): void {
  const { settings, list } = state;
  effect(() => {
    state.summary();
    list.isShown();
    const isOff = settings.off() || settings.isLocked();
    // The end of the command has the reporter tell the app of any change.
    state.run(() => isOff && discardList(state));
  });
}

/** The rows that have come are read again when categories come or go, or a hidden choice does. */
export function followRowSettings({ state, register }: Core): void {
  const { settings, search } = state;
  effect(() => {
    register.get(GROUP);
    if (settings.hideChosen()) state.choices.list();
    state.run(() => search.reread());
  });
}
