import { inject, TemplateRef, ViewContainerRef } from '@angular/core';
import type { Nesting } from '../categories/category';
import { SLOT_NAMES } from '../state/slots';
import type { RowView } from '../window/row-view';
import { injectBox, misplaced } from './slot';
import { NgcOmniboxSuggestions } from './suggestions';

/** Hands an item or category template to the panel around it. */
export function injectRowTemplate(
  name: 'item' | 'category',
  View: typeof RowView,
  nesting?: Nesting,
): void {
  const template = inject(TemplateRef, { optional: true });
  if (!template) throw new Error(`ngc-omnibox: write ${SLOT_NAMES[name]} with its asterisk.`);
  injectBox(name, { template, container: inject(ViewContainerRef), View, ...nesting });
  if (!inject(NgcOmniboxSuggestions, { optional: true })) {
    misplaced(SLOT_NAMES[name], 'an ngc-omnibox-suggestions');
  }
}
