// Reads every member of the objects that the library hands to an app. These may gain members.
import {
  OmniboxChoiceContext,
  OmniboxChoiceEvent,
  OmniboxController,
  OmniboxErrorEvent,
  OmniboxFocusEvent,
  OmniboxMatchPart,
  OmniboxQueryEvent,
  OmniboxRowContext,
  OmniboxSuggestionsEvent,
} from 'ngc-omnibox';
import { City, Country, every, pin } from './pin';

const chosen = every<OmniboxChoiceEvent<Country>>();
pin<City>(chosen.choice);
pin<OmniboxController<Country>>(chosen.omnibox);
pin<Event | undefined>(chosen.sourceEvent);
pin<boolean>(chosen.isDefaultPrevented);
chosen.preventDefault();
chosen.performDefault();

const focused = every<OmniboxFocusEvent<Country>>();
pin<FocusEvent>(focused.event);
pin<OmniboxController<Country>>(focused.omnibox);

const shown = every<OmniboxSuggestionsEvent<Country>>();
pin<readonly Country[]>(shown.suggestions);
pin<OmniboxController<Country>>(shown.omnibox);

const submitted = every<OmniboxQueryEvent<Country>>();
pin<string>(submitted.query);
pin<OmniboxController<Country>>(submitted.omnibox);

const failed = every<OmniboxErrorEvent<Country>>();
pin<string>(failed.query);
pin<OmniboxController<Country>>(failed.omnibox);
pin<unknown>(failed.error);

const row = every<OmniboxRowContext<Country, City>>();
pin<City>(row.$implicit);
pin<City>(row.suggestion);
pin<OmniboxController<Country>>(row.omnibox);
pin<number>(row.index);
pin<number>(row.depth);
pin<boolean>(row.highlighted);
pin<boolean>(row.chosen);

const chip = every<OmniboxChoiceContext<Country, City>>();
pin<City>(chip.$implicit);
pin<City>(chip.choice);
pin<OmniboxController<Country>>(chip.omnibox);
pin<number>(chip.index);
pin<boolean>(chip.highlighted);

const part = every<OmniboxMatchPart>();
pin<string>(part.text);
pin<boolean>(part.match);
