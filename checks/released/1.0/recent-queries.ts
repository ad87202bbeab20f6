// Uses the recent queries of ngc-omnibox/sources.
import { Signal } from '@angular/core';
import { OmniboxSource } from 'ngc-omnibox';
import {
  RecentQueries,
  RecentQueriesChange,
  RecentQueriesError,
  RecentQueriesOptions,
  RecentQueriesStore,
} from 'ngc-omnibox/sources';
import { Observable } from 'rxjs';
import { every, Maybe, pin } from './pin';

declare function read(key: string): Maybe<string> | PromiseLike<Maybe<string>>;
declare function write(key: string, value: string): unknown;

const store: RecentQueriesStore = {
  getItem: (key) => read(key),
  setItem: (key, value) => write(key, value),
};
const options: RecentQueriesOptions = {
  key: every<string>(),
  store,
  limit: every<number | undefined>(),
  onError: every<((error: RecentQueriesError) => void) | undefined>(),
};
pin<RecentQueries>(new RecentQueries(options));
pin<RecentQueries>(new RecentQueries({ key: 'searches' }));

const recent = new RecentQueries(every<string>());
pin<Signal<readonly string[]>>(recent.entries);
pin<Signal<RecentQueriesError | null>>(recent.error);
pin<Observable<RecentQueriesChange>>(recent.changes);
pin<OmniboxSource<string>>(recent.source);
recent.add(every<string>());
recent.remove(every<string>());
recent.clear();
recent.destroy();

const change = every<RecentQueriesChange>();
pin<'add' | 'remove' | 'clear' | 'load'>(change.type);
pin<string | undefined>(change.text);
pin<readonly string[]>(change.entries);

type Reason = 'unavailable' | 'full' | 'unreadable' | 'newer';
const error = new RecentQueriesError(every<Reason>(), every<string>(), every<unknown>());
pin<Reason>(error.reason);
pin<'RecentQueriesError'>(error.name);
pin<Error>(new RecentQueriesError('full', 'searches'));
