import { afterNextRender, DestroyRef, inject } from '@angular/core';
import type { Core } from '../controller/core';
import { isNamed, setAttribute } from '../dom/elements';
import { listen } from '../dom/listen';

/** The browser lets a `<label for>` name and focus only its own controls, which this trigger is not. */
export function followLabel({ id, omnibox }: Core, trigger: HTMLElement): void {
  const destroyRef = inject(DestroyRef);
  afterNextRender(() => {
    const labels = (trigger.getRootNode() as ParentNode).querySelectorAll('label');
    const isFor = ({ htmlFor }: HTMLLabelElement) => !!htmlFor && htmlFor === trigger.id;
    const label = Array.from(labels).find(isFor) ?? trigger.closest('label');
    if (!label) return;
    const click = () => {
      if (!omnibox.isFocused() && !omnibox.isDisabled()) omnibox.focus();
    };
    destroyRef.onDestroy(listen(label, { click }));
    if (isNamed(trigger) || label.contains(trigger)) return;
    label.id ||= `${id}-label`;
    setAttribute(trigger, 'aria-labelledby', label.id);
  });
}
