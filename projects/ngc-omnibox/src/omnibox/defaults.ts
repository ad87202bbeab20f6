import { inject, InjectionToken, Provider } from '@angular/core';
import { ENGLISH, OmniboxMessages } from '../a11y/messages';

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

type Defaults = OmniboxConfig & { messages: OmniboxMessages };

const DEFAULTS = /* @__PURE__ */ new InjectionToken<Defaults>('provideOmnibox');

export function injectDefaults(skipSelf = false): Defaults {
  return inject(DEFAULTS, { optional: true, skipSelf }) ?? { messages: ENGLISH };
}

/**
 * Sets defaults and spoken messages for an app, a route or a component, on top of those provided
 * further up. A function may call `inject`, to reach a translation service.
 */
export function provideOmnibox(config: OmniboxConfig | (() => OmniboxConfig)): Provider {
  const useFactory = (): Defaults => {
    const inherited = injectDefaults(true);
    const own = typeof config === 'function' ? config() : config;
    return { ...inherited, ...own, messages: { ...inherited.messages, ...own.messages } };
  };
  return { provide: DEFAULTS, useFactory };
}
