import { effect, inject, Injector } from '@angular/core';
import { flatRows } from '../state/rows';
import type { Settings } from '../state/settings';
import { OMNIBOX_COMPLETION } from './completion';
import { HAS_HAD_PANEL, ROW_MAKER, STATUS, TEXT_TAKER } from './points';
import type { Register } from './register';

type Input<Value> = () => Value | null | undefined;

/** The controller has typed the app's functions for the app. From here on, they take anything. */
type AppFunction = (...parameters: never[]) => unknown;
type Untyped<Result = unknown> = (...parameters: unknown[]) => Result;

type SameAsInput =
  | 'multiple'
  | 'off'
  | 'hideOnBlur'
  | 'hideOnChosen'
  | 'openOnFocus'
  | 'debounce'
  | 'minQueryLength'
  | 'loadingDelay'
  | 'selectableCategories';

type Callback =
  | 'source'
  | 'canShowSuggestions'
  | 'isSelectable'
  | 'displayWith'
  | 'valueWith'
  | 'resolveValue'
  | 'compareWith';

/** What the settings read of the controller. */
interface Inputs extends Pick<Settings, SameAsInput>, Record<Callback, Input<AppFunction>> {
  requireMatch(): boolean;
  readonly(): boolean;
  isDisabled(): boolean;
  autoHighlight: Input<boolean>;
  maxChoices: Input<number>;
}

/** Puts the controller's inputs, and what has joined it, in the state's terms. */
export function injectSettings(omnibox: Inputs, register: Register): Settings {
  const injector = inject(Injector);
  const callback = <Result>(name: Callback) =>
    (omnibox[name]() ?? undefined) as Untyped<Result> | undefined;
  const requiresMatch = () => omnibox.requireMatch() || omnibox.multiple();
  const allows = (name: Callback, context: object) => {
    const test = callback(name);
    return !test || !!test({ ...context, omnibox });
  };

  return {
    multiple: omnibox.multiple,
    requiresMatch,
    autoHighlight: () => omnibox.autoHighlight() ?? requiresMatch(),
    isLocked: () => omnibox.isDisabled() || omnibox.readonly(),
    off: omnibox.off,
    hideOnBlur: omnibox.hideOnBlur,
    hideOnChosen: omnibox.hideOnChosen,
    openOnFocus: omnibox.openOnFocus,
    debounce: omnibox.debounce,
    minQueryLength: omnibox.minQueryLength,
    loadingDelay: omnibox.loadingDelay,
    maxChoices: () => omnibox.maxChoices() ?? Infinity,
    selectableCategories: omnibox.selectableCategories,

    search: (request) => {
      const source = callback('source');
      if (typeof source === 'function') return source({ ...request, omnibox });
      throw new TypeError('ngc-omnibox: [source] must be a function.');
    },
    canShow: (query) => allows('canShowSuggestions', { query }),
    isSelectable: (suggestion) => allows('isSelectable', { suggestion }),
    completionOf: (suggestion) =>
      (suggestion as { [OMNIBOX_COMPLETION]?: string } | null)?.[OMNIBOX_COMPLETION],
    displayWith: () => callback('displayWith'),
    valueWith: () => callback('valueWith'),
    resolveValue: () => callback('resolveValue'),
    compareWith: () => callback<boolean>('compareWith'),

    // An app that has never had a panel draws the list, and its messages, by itself. The present
    // panel would not do as the test: in `@if (box.shouldShowSuggestions())` it would switch itself.
    showsStatus: (status) =>
      !register.get(HAS_HAD_PANEL) || !!register.get(STATUS[status])?.isInPanel,
    toRows: (pages) => (register.get(ROW_MAKER) ?? flatRows)(pages),
    textTaker: () => register.get(TEXT_TAKER),
    watch: (task) => effect(task, { injector }),
  };
}
