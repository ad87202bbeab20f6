import { inject, ViewContainerRef } from '@angular/core';
import { injectTemplate, join, misplaced } from '../controller/core';
import type { Point } from '../controller/register';
import type { RowTemplate } from './row-view';
import { NgcOmniboxSuggestions } from './suggestions';

/** Hands a structural directive's template to the panel around it. */
export function joinRowTemplate<Slot extends RowTemplate>(
  point: Point<Slot>,
  rest: Omit<Slot, 'template' | 'container'>,
): void {
  const template = injectTemplate<object>(point.slot!);
  join(point, { ...rest, template, container: inject(ViewContainerRef) } as Slot);
  if (ngDevMode && !inject(NgcOmniboxSuggestions, { optional: true })) {
    throw misplaced(point.slot!, 'an ngc-omnibox-suggestions');
  }
}
