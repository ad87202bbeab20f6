import { afterNextRender, DestroyRef, inject, signal } from '@angular/core';
import { join } from '../controller/core';
import { CONTROL_STATUS } from '../controller/points';

/** Disables the omnibox while a `<fieldset disabled>` around it disables native controls. */
export function followFieldsets(host: HTMLElement): void {
  const isDisabled = signal(false);
  const destroyRef = inject(DestroyRef);
  join(CONTROL_STATUS, { isDisabled });

  afterNextRender(() => {
    const fieldsets = fieldsetsAround(host);
    if (!fieldsets.length) return;
    const read = () => isDisabled.set(fieldsets.some(({ disabled }) => disabled));
    const observer = new MutationObserver(read);
    for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
    destroyRef.onDestroy(() => observer.disconnect());
    read();
  });
}

/** A fieldset does not disable what is in its legend. */
function fieldsetsAround(element: Element): HTMLFieldSetElement[] {
  const fieldset = element.parentElement?.closest('fieldset');
  if (!fieldset) return [];
  const isInLegend = element.closest('legend')?.parentElement === fieldset;
  return [...(isInLegend ? [] : [fieldset]), ...fieldsetsAround(fieldset)];
}
