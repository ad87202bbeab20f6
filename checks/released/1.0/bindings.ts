// Binds every input to the widest type that it takes, and every output to the type that it gives.
import { Component, ElementRef, signal } from '@angular/core';
import { ErrorStateMatcher } from '@angular/material/core';
import {
  NGC_OMNIBOX,
  OmniboxChoiceEvent,
  OmniboxController,
  OmniboxErrorEvent,
  OmniboxFocusEvent,
  OmniboxQueryEvent,
  OmniboxSource,
  OmniboxSuggestionsEvent,
} from 'ngc-omnibox';
import { NgcOmniboxMatField } from 'ngc-omnibox/material';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { Observable } from 'rxjs';
import { City, Country, every, Maybe, pin, State } from './pin';

type Accessor<Result> = ((city: City) => Result) | ((country: Country) => Result);
type Selectable<T> = (context: { suggestion: T; omnibox: OmniboxController<Country> }) => boolean;
type Found = Maybe<Country | City>;

@Component({
  imports: [NGC_OMNIBOX, NgcOmniboxMatField, NgcOmniboxOverlay],
  templateUrl: 'bindings.html',
})
export class Bindings {
  source = every<OmniboxSource<Country>>();
  anything = every<unknown>();
  value = every<City | undefined>();
  query = every<Maybe<string>>();
  separators = every<Maybe<string | readonly string[]>>();
  isSelectable = every<Maybe<Selectable<City> | Selectable<Country>>>();
  canShowSuggestions = every<Maybe<(context: OmniboxQueryEvent<Country>) => boolean>>();
  displayWith = every<Maybe<Accessor<string>>>();
  valueWith = every<Maybe<Accessor<unknown>>>();
  resolveValue = every<Maybe<(id: number) => Found | PromiseLike<Found> | Observable<Found>>>();
  compareWith = every<Maybe<(a: City, b: City) => boolean>>();
  createChoice = every<Maybe<(text: string) => Found>>();
  errorStateMatcher = every<ErrorStateMatcher | undefined>();
  origin = every<Maybe<'' | Element | ElementRef<Element>>>();
  stops = signal<City[]>([]);
  text = signal('');

  pinCity = pin<City>;
  pinString = pin<string>;
  pinChoiceEvent = pin<OmniboxChoiceEvent<Country>>;
  pinFocusEvent = pin<OmniboxFocusEvent<Country>>;
  pinSuggestionsEvent = pin<OmniboxSuggestionsEvent<Country>>;
  pinQueryEvent = pin<OmniboxQueryEvent<Country>>;
  pinErrorEvent = pin<OmniboxErrorEvent<Country>>;
  pinState = pin<State>;
}
