import { computed, Directive, inject } from '@angular/core';
import { injectSlot, join } from '../controller/core';
import { STATUS } from '../controller/points';
import type { Status } from '../state/settings';
import { NgcOmniboxSuggestions } from './suggestions';

/** Joins the omnibox, and tells when the slot is hidden. Only a slot in the panel opens the panel. */
function hiddenUnless(status: Status): () => '' | null {
  const { state } = injectSlot(`ngc-omnibox-suggestions-${status}`);
  join(STATUS, { status, isInPanel: !!inject(NgcOmniboxSuggestions, { optional: true }) });
  return computed(() => (state.list.status() === status ? null : ''));
}

/** Shown while the text is shorter than `minQueryLength`. */
@Directive({
  selector: 'ngc-omnibox-suggestions-short, [ngc-omnibox-suggestions-short]',
  host: { 'data-omnibox-slot': 'short', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxSuggestionsShort {
  protected readonly hidden = hiddenUnless('short');
}

/** Shown once a search has run for `loadingDelay`, and while a further page loads. */
@Directive({
  selector: 'ngc-omnibox-suggestions-loading, [ngc-omnibox-suggestions-loading]',
  host: { 'data-omnibox-slot': 'loading', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxSuggestionsLoading {
  protected readonly hidden = hiddenUnless('loading');
}

/** Shown when a finished search gave nothing. */
@Directive({
  selector: 'ngc-omnibox-suggestions-empty, [ngc-omnibox-suggestions-empty]',
  host: { 'data-omnibox-slot': 'empty', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxSuggestionsEmpty {
  protected readonly hidden = hiddenUnless('empty');
}

/** Shown when the search failed. */
@Directive({
  selector: 'ngc-omnibox-suggestions-error, [ngc-omnibox-suggestions-error]',
  host: { 'data-omnibox-slot': 'error', '[attr.hidden]': 'hidden()' },
})
export class NgcOmniboxSuggestionsError {
  protected readonly hidden = hiddenUnless('error');
}
