import type { OmniboxController } from './controller';
import type { OmniboxChoiceEvent } from './events';

const changes = new WeakMap<object, OmniboxChoiceEvent<unknown>>();

/** Call it before the app subscribes, so that `isHeldBack` can answer while the app's listener runs. */
export function noteChanges({ chosen, unchosen }: OmniboxController): void {
  for (const output of [chosen, unchosen]) {
    output.subscribe((change) => change.sourceEvent && changes.set(change.sourceEvent, change));
  }
}

/** Whether the app has held back the change that a DOM event has caused. */
export function isHeldBack(cause: object): boolean {
  return !!changes.get(cause)?.isDefaultPrevented;
}
