import { inject, InjectionToken, Provider } from '@angular/core';
import type { OmniboxMessages } from './messages';

/** Defaults for the inputs of the same names, and the spoken messages. */
export interface OmniboxConfig {
  requireMatch?: boolean;
  hideOnBlur?: boolean;
  hideOnChosen?: boolean;
  openOnFocus?: boolean;
  debounce?: number;
  minQueryLength?: number;
  loadingDelay?: number;
  selectableCategories?: boolean;
  shouldScrollIntoView?: boolean;
  scrollIntoViewAlignToTop?: boolean;
  separators?: readonly string[];
  messages?: Partial<OmniboxMessages>;
}

const DEFAULTS = /* @__PURE__ */ new InjectionToken<OmniboxConfig>('provideOmnibox');

export function injectDefaults(skipSelf = false): OmniboxConfig {
  return inject(DEFAULTS, { optional: true, skipSelf }) ?? {};
}

/**
 * Sets defaults and spoken messages for an app, a route or a component, on top of those provided
 * further up. A function may call `inject`, to reach a translation service.
 */
export function provideOmnibox(config: OmniboxConfig | (() => OmniboxConfig)): Provider {
  const useFactory = (): OmniboxConfig => {
    const inherited = injectDefaults(true);
    const own = typeof config === 'function' ? config() : config;
    return { ...inherited, ...own, messages: { ...inherited.messages, ...own.messages } };
  };
  return { provide: DEFAULTS, useFactory };
}
