import { inject, InjectionToken, Provider } from '@angular/core';
import type { OmniboxMessages } from './messages';

/** Defaults for the inputs of the same names, and the spoken messages. */
export interface OmniboxConfig {
  requireMatch?: boolean;
  hideOnBlur?: boolean;
  hideOnChosen?: boolean;
  openOnFocus?: boolean;
  openOnClick?: boolean;
  selectOnFocus?: boolean;
  clearQueryOnChosen?: boolean;
  clearWhenEmptied?: 'now' | 'onBlur' | 'never';
  hideChosen?: boolean;
  showMissingValues?: boolean;
  matchLabels?: boolean;
  submitUnmatched?: boolean;
  updateOnInput?: boolean;
  toggleChosen?: boolean;
  createOnBlur?: boolean;
  debounce?: number;
  minQueryLength?: number;
  loadingDelay?: number;
  selectableCategories?: boolean;
  shouldScrollIntoView?: boolean;
  scrollIntoViewAlignToTop?: boolean;
  separators?: readonly string[];
  messages?: Partial<OmniboxMessages>;
}

/** What the inputs are when neither they nor `provideOmnibox` say otherwise. */
const DEFAULTS: Required<Omit<OmniboxConfig, 'messages'>> = {
  requireMatch: false,
  hideOnBlur: true,
  hideOnChosen: true,
  openOnFocus: false,
  openOnClick: false,
  selectOnFocus: false,
  clearQueryOnChosen: false,
  clearWhenEmptied: 'now',
  hideChosen: false,
  showMissingValues: false,
  matchLabels: false,
  submitUnmatched: true,
  updateOnInput: false,
  toggleChosen: false,
  createOnBlur: false,
  debounce: 0,
  minQueryLength: 0,
  loadingDelay: 150,
  selectableCategories: false,
  shouldScrollIntoView: true,
  scrollIntoViewAlignToTop: false,
  separators: [],
};

const CONFIG = /* @__PURE__ */ new InjectionToken<OmniboxConfig>('provideOmnibox');

export function injectDefaults(): OmniboxConfig {
  return inject(CONFIG, { optional: true }) ?? {};
}

export function injectInputDefaults(): typeof DEFAULTS & OmniboxConfig {
  const config = inject(CONFIG, { optional: true });
  return config ? { ...DEFAULTS, ...config } : DEFAULTS;
}

/** A component's default messages, with any that `provideOmnibox` has set in their place. */
export function injectOmniboxMessages<Defaults extends Partial<OmniboxMessages>>(
  defaults: Defaults,
): Defaults {
  const { messages } = injectDefaults();
  return messages ? { ...defaults, ...messages } : defaults;
}

/**
 * Sets defaults and spoken messages for an app, a route or a component, on top of those provided
 * further up. A function may call `inject`, to reach a translation service.
 */
export function provideOmnibox(config: OmniboxConfig | (() => OmniboxConfig)): Provider {
  const useFactory = (): OmniboxConfig => {
    const inherited = inject(CONFIG, { optional: true, skipSelf: true }) ?? {};
    const own = typeof config === 'function' ? config() : config;
    const messages = { ...inherited.messages, ...definedIn(own.messages ?? {}) };
    return { ...inherited, ...definedIn(own), messages };
  };
  return { provide: CONFIG, useFactory };
}

/** A setting that is given as `undefined` leaves the one beneath it alone. */
function definedIn<Values extends object>(values: Values): Values {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value != null)) as Values;
}
