import { DestroyRef, signal } from '@angular/core';
import type { Core } from '../controller/core';
import { CONTROL_STATUS } from '../controller/points';

/** Disables a rendered omnibox while a `<fieldset disabled>` around it disables native controls. */
export function followFieldsets({ register }: Core, host: HTMLElement, lifetime: DestroyRef): void {
  const fieldsets = fieldsetsAround(host);
  if (!fieldsets.length) return;
  const read = () => fieldsets.some(({ disabled }) => disabled);
  const isDisabled = signal(read());
  register.add(CONTROL_STATUS, { isDisabled });
  const observer = new MutationObserver(() => isDisabled.set(read()));
  for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
  lifetime.onDestroy(() => observer.disconnect());
}

/** A fieldset does not disable what is in its legend. */
function fieldsetsAround(element: Element): HTMLFieldSetElement[] {
  const fieldset = element.parentElement?.closest('fieldset');
  if (!fieldset) return [];
  const isInLegend = element.closest('legend')?.parentElement === fieldset;
  return [...(isInLegend ? [] : [fieldset]), ...fieldsetsAround(fieldset)];
}
