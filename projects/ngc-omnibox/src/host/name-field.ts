import type { DestroyRef } from '@angular/core';
import type { Core } from '../controller/core';
import { ownText, setAttribute } from '../dom/elements';

/** What a label holds besides its own text. */
const NOT_THE_LABEL = '[data-omnibox-slot],[aria-live],[aria-hidden=true],[hidden],textarea';

/**
 * A `<label>` around the omnibox would name the field by all that it holds, rows and announcements
 * included. So a field that the app has not named gets the label's own text as its name.
 * The label would also pass its clicks to its first control, which may be a chip's remove button.
 */
export function nameFieldByLabel(
  { id, omnibox }: Core,
  host: HTMLElement,
  lifetime: DestroyRef,
): void {
  const label = host.closest('label');
  if (!label) return;
  const isImplicit = !label.htmlFor;
  let given: string | null = null;
  const name = () => {
    const control = omnibox.ɵcontrol();
    if (control && isImplicit && host.contains(label.control ?? control)) {
      control.id ||= `${id}-field`;
      setAttribute(label, 'for', control.id);
    }
    if (!control || (control.getAttribute('aria-label') ?? given) !== given) return;
    given = ownText(label, NOT_THE_LABEL) || null;
    setAttribute(control, 'aria-label', given);
  };
  const observer = new MutationObserver(name);
  observer.observe(label, { subtree: true, childList: true, characterData: true });
  lifetime.onDestroy(() => observer.disconnect());
  name();
}
