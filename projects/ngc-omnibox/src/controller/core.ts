import { DestroyRef, inject, TemplateRef } from '@angular/core';
import type { StateEvents } from '../state/events';
import type { State } from '../state/state';
import { OmniboxController } from './controller';
import type { Point, Register } from './register';
import { checkOnlyOne } from './slot-checks';

/** One omnibox, as its slots and features see it. */
export interface Core {
  /** Begins the id of each of its elements. */
  readonly id: string;
  readonly omnibox: OmniboxController;
  readonly state: State;
  readonly register: Register;
}

/** Finds the omnibox around a directive. `name` is how the app writes that directive. */
export function injectCore(name = 'a slot'): Core {
  if (ngDevMode && !inject(OmniboxController, { optional: true })) {
    throw misplaced(name, 'an <ngc-omnibox>');
  }
  return inject(OmniboxController).ɵinside as Core;
}

/** As `injectCore`, for a slot of which an omnibox may have only one. */
export function injectSlot(name: string): Core {
  const core = injectCore(name);
  if (ngDevMode) checkOnlyOne(core.register, name);
  return core;
}

/** The one way in which a slot or a feature adds to the core. It lasts as long as its directive. */
export function join<Value>(point: Point<Value>, value: Value): void {
  const { register } = point.slot ? injectSlot(point.slot) : injectCore();
  inject(DestroyRef).onDestroy(register.add(point, value));
}

/** Subscribes to one of the state's events, for as long as the directive lasts. */
export function hear<Name extends keyof StateEvents>(
  name: Name,
  listener: (payload: StateEvents[Name]) => void,
): void {
  inject(DestroyRef).onDestroy(injectCore().state.events.on(name, listener));
}

/** The template of a structural slot. */
export function injectTemplate<Context>(name: string): TemplateRef<Context> {
  if (ngDevMode && !inject(TemplateRef, { optional: true })) {
    throw new Error(`ngc-omnibox: write ${name} with its asterisk.`);
  }
  return inject<TemplateRef<Context>>(TemplateRef);
}

export function misplaced(name: string, parent: string): Error {
  return new Error(`ngc-omnibox: ${name} is outside ${parent}. Move it inside one.`);
}
