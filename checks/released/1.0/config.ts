// Configures the library. The smallest objects fail to compile if a member becomes required.
import { Provider } from '@angular/core';
import { OmniboxConfig, OmniboxMessages, provideOmnibox } from 'ngc-omnibox';
import { every, pin } from './pin';

// TypeScript compares the parameters of methods loosely, so each one is passed on to be pinned.
declare function say<Values extends unknown[]>(...values: Values): string;

const messages: OmniboxMessages = {
  suggestions: every<string>(),
  loading: every<string>(),
  empty: every<string>(),
  error: every<string>(),
  count: (count, hasMore) => say<[number, boolean]>(count, hasMore),
  option: (label, position, total, group) =>
    say<[string, number, number, string]>(label, position, total, group),
  choices: (labels) => say<[readonly string[]]>(labels),
  choice: (label, position, total) => say<[string, number, number]>(label, position, total),
  added: (labels) => say<[readonly string[]]>(labels),
  removed: (labels) => say<[readonly string[]]>(labels),
  full: (max) => say<[number]>(max),
};

const config: OmniboxConfig = {
  requireMatch: every<boolean | undefined>(),
  hideOnBlur: every<boolean | undefined>(),
  hideOnChosen: every<boolean | undefined>(),
  openOnFocus: every<boolean | undefined>(),
  selectableCategories: every<boolean | undefined>(),
  shouldScrollIntoView: every<boolean | undefined>(),
  scrollIntoViewAlignToTop: every<boolean | undefined>(),
  debounce: every<number | undefined>(),
  minQueryLength: every<number | undefined>(),
  loadingDelay: every<number | undefined>(),
  separators: every<readonly string[] | undefined>(),
  messages,
};

pin<Provider>(provideOmnibox(config));
pin<Provider>(provideOmnibox(() => config));
pin<Provider>(provideOmnibox({}));
pin<Provider>(provideOmnibox({ messages: {} }));
