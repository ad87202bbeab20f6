import { inject, TemplateRef, ViewContainerRef } from '@angular/core';
import { SLOT_NAMES } from '../state/slots';
import { injectBox, misplaced } from './slot';
import { NgcOmniboxSuggestions } from './suggestions';
import { GROUP } from '../window/row-view';

/** Hands an item or category template to the panel around it. */
export function injectRowTemplate(name: 'item' | 'category'): void {
  const template = inject(TemplateRef, { optional: true });
  if (!template) throw new Error(`ngc-omnibox: write ${SLOT_NAMES[name]} with its asterisk.`);
  if (inject(GROUP, { optional: true })) {
    throw new Error(
      `ngc-omnibox: ${SLOT_NAMES[name]} is inside a category. Put it beside the category.`,
    );
  }
  injectBox(name, { template, container: inject(ViewContainerRef) });
  if (!inject(NgcOmniboxSuggestions, { optional: true }))
    misplaced(SLOT_NAMES[name], 'an ngc-omnibox-suggestions');
}
