import { DestroyRef, inject, PLATFORM_ID } from '@angular/core';
import type { Core } from '../controller/core';
import { listen } from '../dom/listen';
import { shareText, submitForm } from '../state/commands/confirming';
import { resetTyping } from '../state/commands/writing';
import type { BoundControl } from './bound-control';
import type { UserAction } from './user-action';

/**
 * Listens for resets, submits and the user's clicks, but only while the omnibox is in use, so that
 * the others on a page cost nothing. Returns the function that turns it to a new control.
 */
export function watchForm(
  { omnibox, state }: Core,
  bound: BoundControl,
  action: UserAction,
  touch: () => void,
): () => void {
  const isServer = inject(PLATFORM_ID) === 'server';
  let stops: (() => void)[] = [];
  const onReset = () => state.run(() => resetTyping(state));
  const onSubmit = () => state.run(() => submitForm(state));
  const onTouch = () => state.run(() => shareText(state));
  const submit = (event: Event) => {
    if (event.target !== omnibox.ɵcontrol()?.form) return;
    onSubmit();
    // A control that updates on blur takes its value when it is touched.
    if (bound.control?.updateOn === 'blur') touch();
    action.begin(event);
  };
  const stop = () => stops.splice(0).forEach((each) => each());

  state.events.on('commandEnded', () => {
    const element = omnibox.ɵcontrol();
    const isInUse = state.focus.isInside() || state.text.kind() !== 'label' || state.waits.has();
    if (!element || !isInUse || isServer) return stop();
    if (stops.length) return;
    stops = [
      ...bound.watch({ onReset, onSubmit, onTouch }),
      action.watch(element.ownerDocument, omnibox),
      // On the root and capturing, so as to come before the form's own listeners.
      listen(element.getRootNode(), { submit }, true),
    ];
  });
  inject(DestroyRef).onDestroy(stop);
  return () => {
    stop();
    onReset();
  };
}
