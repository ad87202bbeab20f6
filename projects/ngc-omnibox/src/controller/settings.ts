import { computed, ErrorHandler, inject, untracked } from '@angular/core';
import { isBlank, isSameValue, NO_VALUE } from '../state/identity';
import { OmniboxMissingValue } from '../state/missing-value';
import { flatRows } from '../state/rows';
import type { Settings } from '../state/settings';
import { OMNIBOX_COMPLETION } from './completion';
import { ResolveValueLookUps } from './look-up';
import {
  ACTION_ROW,
  CHIPS,
  CONTROL_BUTTON,
  creatorIn,
  GROUP,
  HEADER_ACTION,
  PANEL,
  STATUS,
  termReaderIn,
} from './points';
import type { Register } from './register';
import { traitsOf } from './source-traits';

/** No more than this many choices can be picked or pasted, whatever `maxChoices` says. */
export const CHOICE_LIMIT = 100_000;

type Input<Value> = () => Value | null | undefined;

/** The controller has typed the app's functions for the app. From here on, they take anything. */
type AppFunction = (...parameters: never[]) => unknown;
type Untyped = (...parameters: unknown[]) => unknown;

// prettier-ignore
type SameAsInput = Pick<Settings,
  | 'multiple' | 'off' | 'hideOnBlur' | 'hideOnChosen' | 'openOnFocus' | 'debounce' | 'minQueryLength'
  | 'loadingDelay' | 'selectableCategories' | 'openOnClick' | 'clearQueryOnChosen' | 'clearWhenEmptied'
  | 'showMissingValues' | 'matchLabels' | 'submitUnmatched' | 'createOnBlur'
>;

type Callback =
  | 'source'
  | 'canShowSuggestions'
  | 'isSelectable'
  | 'isRemovable'
  | 'displayWith'
  | 'valueWith'
  | 'resolveValue'
  | 'compareWith';

/** What the settings read of the controller. */
interface Inputs extends SameAsInput, Record<Callback, Input<AppFunction>> {
  requireMatch(): boolean;
  updateOnInput(): boolean;
  toggleChosen(): boolean;
  hideChosen(): boolean;
  readonly(): boolean;
  isDisabled(): boolean;
  autoHighlight: Input<boolean>;
  maxChoices: Input<number>;
}

/** Puts the controller's inputs, and what has joined it, in the state's terms. */
export function injectSettings(omnibox: Inputs, register: Register): Settings {
  const errors = inject(ErrorHandler);
  const traits = computed(() => traitsOf(omnibox.source()));
  const callback = (name: Callback) =>
    (omnibox[name]() ?? (traits() as Partial<Record<Callback, unknown>> | undefined)?.[name]) as
      Untyped | undefined;
  const guarded = (name: Callback, fallback: unknown) => {
    const guard = guardWith(fallback, errors);
    return computed(() => guard(callback(name)));
  };
  const canShow = guarded('canShowSuggestions', false);
  const isSelectable = guarded('isSelectable', false);
  const isRemovable = guarded('isRemovable', false);
  const isDropdown = () => !!register.get(CONTROL_BUTTON);
  const termReader = () => termReaderIn(register);
  const requiresMatch = () =>
    (omnibox.requireMatch() && !termReader()) || omnibox.multiple() || isDropdown();

  const findListed = (value: unknown) => {
    // A function that is bound anew on each check must not have every value asked for again.
    const identity = untracked(() => ({
      valueWith: callback('valueWith'),
      selectableCategories: omnibox.selectableCategories(),
      isSame: omnibox.compareWith()
        ? (a: unknown, b: unknown) => isSameValue(settings, a, b)
        : undefined,
    }));
    return untracked(traits)?.find?.(value, identity);
  };
  // A list that fails is reported by its search.
  const listed = computed(
    () => traits()?.find && ((value: unknown) => orUndefined(() => findListed(value))),
  );
  const list = () => orUndefined(() => traits()?.list?.());
  const canLookUp = () => !!(omnibox.resolveValue() ?? (traits()?.valueWith && traits()?.find));
  const hasCopies = () => !canLookUp() && !!listed() && !!omnibox.compareWith();
  const resolveValue = (value: unknown) => {
    const own = isBlank(value) ? undefined : untracked(() => callback('resolveValue'));
    return own ? own(value) : findListed(value)?.suggestion;
  };

  const settings: Settings = {
    multiple: omnibox.multiple,
    off: omnibox.off,
    hideOnBlur: omnibox.hideOnBlur,
    hideOnChosen: omnibox.hideOnChosen,
    openOnFocus: omnibox.openOnFocus,
    debounce: omnibox.debounce,
    minQueryLength: omnibox.minQueryLength,
    loadingDelay: omnibox.loadingDelay,
    selectableCategories: omnibox.selectableCategories,
    openOnClick: omnibox.openOnClick,
    clearQueryOnChosen: omnibox.clearQueryOnChosen,
    clearWhenEmptied: omnibox.clearWhenEmptied,
    showMissingValues: omnibox.showMissingValues,
    matchLabels: omnibox.matchLabels,
    submitUnmatched: omnibox.submitUnmatched,
    createOnBlur: omnibox.createOnBlur,

    requiresMatch,
    autoHighlight: () => termReader()?.highlights() ?? omnibox.autoHighlight() ?? requiresMatch(),
    isDropdown,
    isLocked: () => omnibox.isDisabled() || omnibox.readonly(),
    updateOnInput: () => !!termReader() || (omnibox.updateOnInput() && !requiresMatch()),
    toggleChosen: () => omnibox.toggleChosen() && omnibox.multiple(),
    hideChosen: () => omnibox.hideChosen() && omnibox.multiple(),
    maxChoices: () => Math.min(omnibox.maxChoices() ?? Infinity, CHOICE_LIMIT),
    maxChips: () => Math.max(register.get(CHIPS)?.maxShown() ?? Infinity, 0),

    search: (request) => {
      const source = callback('source');
      if (typeof source === 'function') return source(Object.assign(request, { omnibox }));
      throw new TypeError('ngc-omnibox: [source] must be a function.');
    },
    canShow: (query) => !canShow() || !!canShow()!({ query, omnibox }),
    isSelectable: (suggestion) => !isSelectable() || !!isSelectable()!({ suggestion, omnibox }),
    isRemovable: (choice) =>
      !isRemovable() ||
      choice instanceof OmniboxMissingValue ||
      !!isRemovable()!({ choice, omnibox }),
    barsUnlisted: (suggestion) =>
      orUndefined(() => callback('isSelectable')?.({ suggestion, omnibox })) === false,
    completionOf: (suggestion) =>
      (suggestion as { [OMNIBOX_COMPLETION]?: string } | null)?.[OMNIBOX_COMPLETION],
    displayWith: guarded('displayWith', ''),
    labelOfNull: () => String(orUndefined(() => callback('displayWith')?.(null)) ?? ''),
    valueWith: guarded('valueWith', NO_VALUE),
    compareWith: guarded('compareWith', false),

    // An app that has never had a panel draws the list, and its messages, by itself. The present
    // panel would not do as the test: in `@if (box.shouldShowSuggestions())` it would switch itself.
    showsStatus: (status) =>
      (status !== 'short' && !register.hasHad(PANEL)) ||
      register.all(STATUS).some((slot) => slot.status === status && slot.isInPanel),
    toRows: (page) => (register.get(GROUP)?.toRows ?? flatRows)(page),
    filterPage: (page, keeps) => register.get(GROUP)?.filter(page, keeps) ?? page.filter(keeps),
    headerAction: computed(() => register.get(HEADER_ACTION)),
    canCreate: () => {
      const creator = creatorIn(register);
      const hasRow = register.all(ACTION_ROW).some(({ takeText }) => takeText);
      return !!creator && (!!creator.textTaker || hasRow || omnibox.createOnBlur());
    },
    textTaker: () => creatorIn(register)?.textTaker,
    termReader,
    actionRows: () => register.all(ACTION_ROW),
    canLookUp,
    hasCopies,
    lookUps: new ResolveValueLookUps(
      () => (canLookUp() || hasCopies() ? resolveValue : undefined),
      () => !!omnibox.resolveValue(),
    ),
    listed,
    list,
    isListLoading: () => !!listed() && !list(),
  };
  return settings;
}

function orUndefined<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * Returns a function that makes the app's callbacks answer `fallback` in place of throwing. They
 * run for every row, so an error is not reported again while it stays the same.
 */
function guardWith(fallback: unknown, errors: ErrorHandler) {
  let reported: string | undefined;
  return (callback: Untyped | undefined): Untyped | undefined => {
    if (!callback) return undefined;
    return (...parameters) => {
      try {
        return callback(...parameters);
      } catch (error) {
        const isNews = String(error) !== reported;
        reported = String(error);
        if (isNews) untracked(() => errors.handleError(error));
        return fallback;
      }
    };
  };
}
