// Pins the type aliases of the core, and what the author of a source works with.
import {
  foldText,
  OMNIBOX_COMPLETION,
  OmniboxAccessor,
  OmniboxCategory,
  OmniboxController,
  OmniboxItem,
  OmniboxPage,
  OmniboxRequest,
  OmniboxResult,
  OmniboxSource,
  OmniboxState,
  OmniboxSuggestion,
} from 'ngc-omnibox';
import { Observable } from 'rxjs';
import { City, Country, every, Maybe, pin, Same, State } from './pin';

pin<Same<OmniboxState, State>>(true);
pin<Same<OmniboxSuggestion<Country>, Country | City>>(true);
pin<Same<OmniboxItem<Country>, City>>(true);
pin<Same<OmniboxItem<string>, string>>(true);
pin<Same<OmniboxCategory<Country>, Country>>(true);
pin<
  Same<OmniboxAccessor<Country, string>, ((city: City) => string) | ((country: Country) => string)>
>(true);

// An app both reads and builds requests and pages, as when it wraps or tests a source.
interface Request {
  query: string;
  suggestions: readonly City[];
  omnibox: OmniboxController<City>;
  signal: AbortSignal;
  cursor?: unknown;
}
pin<Same<OmniboxRequest<City>, Request>>(true);
pin<OmniboxRequest<City>>({
  query: 'lo',
  suggestions: [],
  omnibox: every<OmniboxController<City>>(),
  signal: every<AbortSignal>(),
  cursor: every<unknown>(),
});

interface Page {
  suggestions: readonly City[] | null;
  hint?: string;
  nextCursor?: unknown;
  total?: number;
  error?: unknown;
}
pin<Same<OmniboxPage<City>, Page>>(true);
pin<OmniboxPage<City>>({ suggestions: [], hint: 'London', nextCursor: 2, total: 9, error: null });

type Result = Maybe<readonly City[] | Page>;
type Answer = Result | PromiseLike<Result> | Observable<Result>;
pin<Same<OmniboxResult<City>, Result>>(true);
pin<Same<OmniboxSource<City>, (request: Request) => Answer>>(true);

pin<string>(foldText(every<string>()));
pin<string>({ [OMNIBOX_COMPLETION]: 'country:' }[OMNIBOX_COMPLETION]);
