// Uses every member of the controller.
import { OutputEmitterRef, Signal } from '@angular/core';
import {
  OmniboxChoiceEvent,
  OmniboxController,
  OmniboxErrorEvent,
  OmniboxFocusEvent,
  OmniboxQueryEvent,
  OmniboxSource,
  OmniboxSuggestionsEvent,
} from 'ngc-omnibox';
import { City, Country, every, Maybe, pin, State } from './pin';

const omnibox = every<OmniboxController<Country>>();
const suggestion = every<Country | City>();

// The type argument is optional.
pin<OmniboxController<unknown>>(every<OmniboxController>());

// An app can read each input.
pin<Signal<OmniboxSource<Country>>>(omnibox.source);
pin<Signal<boolean>>(omnibox.multiple);
pin<Signal<boolean>>(omnibox.requireMatch);
pin<Signal<boolean>>(omnibox.disabled);
pin<Signal<boolean>>(omnibox.readonly);
pin<Signal<boolean>>(omnibox.required);
pin<Signal<boolean>>(omnibox.off);
pin<Signal<boolean>>(omnibox.hideOnBlur);
pin<Signal<boolean>>(omnibox.hideOnChosen);
pin<Signal<boolean>>(omnibox.openOnFocus);
pin<Signal<boolean>>(omnibox.selectableCategories);
pin<Signal<boolean>>(omnibox.shouldScrollIntoView);
pin<Signal<boolean>>(omnibox.scrollIntoViewAlignToTop);
pin<Signal<boolean | undefined>>(omnibox.autoHighlight);
pin<Signal<number>>(omnibox.debounce);
pin<Signal<number>>(omnibox.minQueryLength);
pin<Signal<number>>(omnibox.loadingDelay);
pin<Signal<number | undefined>>(omnibox.maxChoices);
pin<Signal<readonly string[]>>(omnibox.separators);
pin<Signal<Maybe<(context: { suggestion: City & Country; omnibox: typeof omnibox }) => boolean>>>(
  omnibox.isSelectable,
);
pin<Signal<Maybe<(context: { query: string; omnibox: typeof omnibox }) => boolean>>>(
  omnibox.canShowSuggestions,
);
pin<Signal<Maybe<(suggestion: City & Country) => string>>>(omnibox.displayWith);
pin<Signal<Maybe<(suggestion: City & Country) => unknown>>>(omnibox.valueWith);
pin<Signal<Maybe<(value: unknown) => unknown>>>(omnibox.resolveValue);
pin<Signal<Maybe<(a: unknown, b: unknown) => boolean>>>(omnibox.compareWith);
pin<Signal<Maybe<(text: string) => Maybe<Country | City>>>>(omnibox.createChoice);

// An app can subscribe to each output.
pin<OutputEmitterRef<OmniboxChoiceEvent<Country>>>(omnibox.chosen);
pin<OutputEmitterRef<OmniboxChoiceEvent<Country>>>(omnibox.unchosen);
pin<OutputEmitterRef<OmniboxFocusEvent<Country>>>(omnibox.focused);
pin<OutputEmitterRef<OmniboxFocusEvent<Country>>>(omnibox.blurred);
pin<OutputEmitterRef<OmniboxSuggestionsEvent<Country>>>(omnibox.suggestionsShown);
pin<OutputEmitterRef<OmniboxSuggestionsEvent<Country>>>(omnibox.suggestionsHidden);
pin<OutputEmitterRef<OmniboxQueryEvent<Country>>>(omnibox.submitted);
pin<OutputEmitterRef<OmniboxErrorEvent<Country>>>(omnibox.sourceError);
pin<OutputEmitterRef<State>>(omnibox.stateChange);

// The state is read through signals.
pin<Signal<string>>(omnibox.query);
pin<Signal<unknown>>(omnibox.value);
pin<Signal<unknown>>(omnibox.error);
pin<Signal<readonly City[]>>(omnibox.choices);
pin<Signal<readonly Country[]>>(omnibox.suggestions);
pin<Signal<boolean>>(omnibox.hasSuggestions);
pin<Signal<boolean>>(omnibox.hasChoices);
pin<Signal<boolean>>(omnibox.isLoading);
pin<Signal<boolean>>(omnibox.hasMore);
pin<Signal<boolean>>(omnibox.shouldShowSuggestions);
pin<Signal<boolean>>(omnibox.isFocused);
pin<Signal<boolean>>(omnibox.isDisabled);
pin<Signal<boolean>>(omnibox.isRequired);
pin<Signal<string | null>>(omnibox.hint);
pin<Signal<State>>(omnibox.state);
pin<Signal<City | null>>(omnibox.highlightedSuggestion);
pin<Signal<City | null>>(omnibox.highlightedChoice);
pin<Signal<HTMLInputElement | HTMLTextAreaElement | null>>(omnibox.fieldElement);

// Each method is called with and without its optional arguments.
omnibox.focus();
omnibox.blur();
omnibox.open();
omnibox.close();
omnibox.clear();
omnibox.refresh();
omnibox.loadMore();
omnibox.choose(suggestion);
omnibox.choose(suggestion, every<boolean | undefined>());
omnibox.unchoose(suggestion);
omnibox.unchoose(suggestion, every<boolean | undefined>());
omnibox.highlightSuggestion(suggestion);
omnibox.highlightNextSuggestion();
omnibox.highlightNextSuggestion(every<number | undefined>());
omnibox.highlightPreviousSuggestion();
omnibox.highlightPreviousSuggestion(every<number | undefined>());
omnibox.highlightNone();
omnibox.highlightChoice(suggestion);
omnibox.highlightNextChoice();
omnibox.highlightPreviousChoice();
omnibox.highlightFirstChoice();
omnibox.highlightLastChoice();
omnibox.highlightNoChoice();
pin<boolean>(omnibox.isChosen(suggestion));
pin<boolean>(omnibox.isHighlighted(suggestion));
pin<boolean>(omnibox.isChoiceHighlighted(suggestion));
