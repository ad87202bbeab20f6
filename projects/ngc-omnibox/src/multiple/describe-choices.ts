import type { Core } from '../controller/core';
import { afterRenderWhen } from '../dom/after-render-when';
import { afterRenderWhile } from '../dom/after-render-while';
import { setAttribute } from '../dom/elements';
import { labelOf } from '../state/identity';
import type { Suggestion } from '../state/rows';

/** Keeps the field or the trigger described by the choices, beside the app's own descriptions. */
export function describeChoices(
  { id: omniboxId, omnibox, state }: Core,
  host: HTMLElement,
  describe: (choices: readonly Suggestion[]) => string,
): void {
  const id = `${omniboxId}-choices`;
  const choices = () => (omnibox.multiple() ? omnibox.choices() : []);
  let description: HTMLElement | undefined;

  const link = () => {
    const control = omnibox.ɵcontrol();
    if (!control || !description) return;
    const ids = new Set(control.getAttribute('aria-describedby')?.split(' '));
    if (choices().length) ids.add(id);
    else ids.delete(id);
    setAttribute(control, 'aria-describedby', [...ids].join(' ') || null);
  };
  const write = () => {
    if (!choices().length && !description) return;
    description ??= host.appendChild(
      Object.assign(document.createElement('span'), { id, hidden: true }),
    );
    description.textContent = choices().length ? describe(choices()) : '';
    link();
  };

  // `displayWith` may read signals, such as the language, and a chip's own text may stand in for it.
  const labels = () => choices().map((choice) => labelOf(state.settings, choice));
  afterRenderWhen(() => [omnibox.ɵcontrol(), labels()], write);
  // The app's own binding of the attribute takes our id away whenever it changes.
  state.events.on('entered', link);
  afterRenderWhile(omnibox.isFocused, link);
}
