import { activeElement } from './elements';

/** The `eventPhase` that Angular gives to an event from before the app started. */
const REPLAY = 101;

/**
 * Whether Angular is passing on an event that came before hydration. One that has woken a deferred
 * block has no phase, since its dispatch is over.
 */
export function isReplayed(event: Event | undefined): boolean {
  return event?.eventPhase === REPLAY || (event?.eventPhase === Event.NONE && !!event.target);
}

/** Whether focus has gone on to something outside the omnibox that holds a button. */
export function hasMovedOn(button: Element): boolean {
  const page = button.ownerDocument;
  const active = activeElement(button) ?? page.activeElement;
  // Safari does not focus a clicked button, but whatever is around it.
  if (!active || active === page.body || active.contains(button)) return false;
  return !button.closest('ngc-omnibox')?.contains(active);
}
