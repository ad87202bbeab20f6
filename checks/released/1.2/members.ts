// Uses the members and types that 1.2 added to the core, the harnesses and the locales.
import { Signal } from '@angular/core';
import { ControlValueAccessor } from '@angular/forms';
import {
  injectOmniboxMessages,
  NgcOmniboxAtCaret,
  NgcOmniboxCategory,
  NgcOmniboxMarkTerms,
  NgcOmniboxSubmitOnEnter,
  NgcOmniboxTrigger,
  NgcOmniboxWrapper,
  OmniboxConfig,
  OmniboxController,
  OmniboxMention,
  OmniboxMissingValue,
  OmniboxPage,
  OmniboxTerm,
  provideOmnibox,
} from 'ngc-omnibox';
import {
  ar,
  de,
  es,
  fr,
  hi,
  it,
  ja,
  ko,
  nl,
  pl,
  pt,
  ru,
  tr,
  uk,
  zhHans,
  zhHant,
} from 'ngc-omnibox/locales';
import { OmniboxHarness, SelectHarness, SelectHarnessFilters } from 'ngc-omnibox/testing';
import { City, Country, every, pin } from '../1.0/pin';

type When = 'now' | 'onBlur' | 'never';

const omnibox = every<OmniboxController<City>>();
pin<Signal<boolean>[]>([
  omnibox.clearQueryOnChosen,
  omnibox.hideChosen,
  omnibox.matchLabels,
  omnibox.openOnClick,
  omnibox.showMissingValues,
  omnibox.submitUnmatched,
]);
pin<Signal<When>>(omnibox.clearWhenEmptied);
pin<Signal<unknown>>(omnibox.isRemovable);
pin<string>(omnibox.labelOf(every<City>()));
omnibox.insertText(every<string>());

const term: OmniboxTerm = omnibox.term()!;
pin<string>(term.query);
pin<number[]>([term.start, term.end]);
pin<string | undefined>(term.prefix);
pin<string | null | undefined>(term.field);

const mention: OmniboxMention<City> = {
  prefix: '@',
  value: every<City>(),
  text: '@Lima',
  start: 0,
  end: 5,
};
pin<City>(mention.value);
const atCaret = every<NgcOmniboxAtCaret<City>>();
pin<readonly OmniboxMention<City>[] | null | undefined>(atCaret.mentions());
atCaret.mentionsChange.subscribe((mentions) => pin<City>(mentions[0].value));
pin<Signal<boolean>[]>([
  atCaret.atCaret,
  every<NgcOmniboxMarkTerms>().markTerms,
  every<NgcOmniboxSubmitOnEnter>().submitOnEnter,
  every<NgcOmniboxTrigger>().selectQueryOnChosen,
]);
pin<Signal<unknown>>(every<NgcOmniboxCategory<Country>>().ngcOmniboxCategoryWhen);
pin<unknown>(every<OmniboxMissingValue>().value);
pin<OmniboxPage<City>>({ suggestions: [], typos: every<number | undefined>() });

const wrapper = every<NgcOmniboxWrapper>();
pin<Signal<OmniboxController | undefined>>(wrapper.omnibox);
pin<ControlValueAccessor>({
  writeValue: wrapper.writeValue,
  registerOnChange: wrapper.registerOnChange,
  registerOnTouched: wrapper.registerOnTouched,
  setDisabledState: wrapper.setDisabledState,
});

const config: OmniboxConfig = {
  clearQueryOnChosen: every<boolean | undefined>(),
  clearWhenEmptied: every<When | undefined>(),
  hideChosen: every<boolean | undefined>(),
  openOnClick: every<boolean | undefined>(),
  showMissingValues: every<boolean | undefined>(),
  matchLabels: every<boolean | undefined>(),
  submitUnmatched: every<boolean | undefined>(),
  messages: {
    allChosen: every<string>(),
    guess: every<string>(),
    searchField: every<string>(),
    selectAll: every<string>(),
    create: every<(text: string) => string>(),
    remove: every<(label: string) => string>(),
    tooLong: every<(text: string) => string>(),
    more: every<(count: number) => string>(),
    tooShort: every<(length: number) => string>(),
  },
};
provideOmnibox(config);
pin<string>(injectOmniboxMessages({ empty: 'None' }).empty);
for (const messages of [ar, de, es, fr, hi, it, ja, ko, nl, pl, pt, ru, tr, uk, zhHans, zhHant]) {
  provideOmnibox({ messages });
}

const harness = every<OmniboxHarness>();
pin<Promise<void>[]>([harness.moveCaret(every<number>()), harness.typeAtCaret(every<string>())]);
pin<Promise<number>>(harness.getCaret());
pin<Promise<boolean>>(harness.isTooShort());

const filters: SelectHarnessFilters = { text: every<string | RegExp>() };
pin<SelectHarness>(new (SelectHarness.with(filters).harnessType)(every<never>()));
pin<string>(SelectHarness.hostSelector);
const select = every<SelectHarness>();
pin<Promise<void>[]>([select.choose('Lima', /Oslo/), select.removeChip(every<string>())]);
pin<Promise<string>[]>([select.getValueText(), select.getState()]);
