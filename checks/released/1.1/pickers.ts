// Imports each piece that 1.1 added, and uses its inputs, selectors and template variables.
import { Component } from '@angular/core';
import {
  NgcOmnibox,
  NgcOmniboxChoices,
  NgcOmniboxClear,
  NgcOmniboxCreate,
  NgcOmniboxCreateChoice,
  NgcOmniboxMore,
  NgcOmniboxMultiple,
  NgcOmniboxSuggestions,
  NgcOmniboxSuggestionsAll,
  NgcOmniboxToggle,
  NgcOmniboxTrigger,
  OmniboxQueryEvent,
  OmniboxSource,
} from 'ngc-omnibox';
import { Observable } from 'rxjs';
import { City, every } from '../1.0/pin';

@Component({
  imports: [
    NgcOmnibox,
    NgcOmniboxChoices,
    NgcOmniboxClear,
    NgcOmniboxCreate,
    NgcOmniboxCreateChoice,
    NgcOmniboxMore,
    NgcOmniboxMultiple,
    NgcOmniboxSuggestions,
    NgcOmniboxSuggestionsAll,
    NgcOmniboxToggle,
    NgcOmniboxTrigger,
  ],
  templateUrl: 'pickers.html',
  styleUrl: 'theme.css',
})
export class Pickers {
  source = every<OmniboxSource<City>>();
  flag = every<boolean | string | null | undefined>();
  limit = every<number | string | null | undefined>();
  create = every<(text: string) => City | null | Promise<City | null> | Observable<City | null>>();
  isNew = every<(context: OmniboxQueryEvent<City>) => boolean>();

  showText = every<(value: string) => string>();
  showNumber = every<(value: number) => string>();
  showBoolean = every<(value: boolean) => string>();
}
