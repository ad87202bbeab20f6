import { effect } from '@angular/core';
import { discardList, replaceSource } from '../state/commands/opening';
import type { Core } from './core';
import { GROUP } from './points';

/** Inputs and slots can change the state too, with no command of the user's behind them. */
export function followSettings({ state, register }: Core): void {
  const { settings } = state;
  effect(() => {
    state.summary();
    state.list.isShown();
    // An empty command, whose end has the reporter tell the app of the change.
    state.run(() => undefined);
  });
  effect(() => {
    if (settings.off() || settings.isLocked()) state.run(() => discardList(state));
  });
  effect(() => {
    register.get(GROUP);
    state.run(() => replaceSource(state));
  });
}
