// Imports each piece by itself, and uses every selector and every template variable.
import { Component } from '@angular/core';
import {
  NgcOmnibox,
  NgcOmniboxCategory,
  NgcOmniboxChildren,
  NgcOmniboxChoice,
  NgcOmniboxChoices,
  NgcOmniboxField,
  NgcOmniboxHighlightMatchPipe,
  NgcOmniboxItem,
  NgcOmniboxMatchPartsPipe,
  NgcOmniboxMultiple,
  NgcOmniboxSuggestions,
  NgcOmniboxSuggestionsCategory,
  NgcOmniboxSuggestionsEmpty,
  NgcOmniboxSuggestionsError,
  NgcOmniboxSuggestionsHeader,
  NgcOmniboxSuggestionsItem,
  NgcOmniboxSuggestionsLoading,
  OmniboxController,
  OmniboxSource,
} from 'ngc-omnibox';
import { City, Country, every } from './pin';

@Component({
  imports: [
    NgcOmnibox,
    NgcOmniboxCategory,
    NgcOmniboxChildren,
    NgcOmniboxChoice,
    NgcOmniboxChoices,
    NgcOmniboxField,
    NgcOmniboxHighlightMatchPipe,
    NgcOmniboxItem,
    NgcOmniboxMatchPartsPipe,
    NgcOmniboxMultiple,
    NgcOmniboxSuggestions,
    NgcOmniboxSuggestionsCategory,
    NgcOmniboxSuggestionsEmpty,
    NgcOmniboxSuggestionsError,
    NgcOmniboxSuggestionsHeader,
    NgcOmniboxSuggestionsItem,
    NgcOmniboxSuggestionsLoading,
  ],
  templateUrl: 'slots.html',
  styleUrl: 'theme.css',
})
export class Slots {
  source = every<OmniboxSource<Country>>();

  showCity = every<(city: City) => string>();
  showCountry = every<(country: Country) => string>();
  showOmnibox = every<(omnibox: OmniboxController<Country>) => string>();
  showNumber = every<(value: number) => string>();
  showBoolean = every<(value: boolean) => string>();
}
