// Imports each piece that 1.2 added, and uses its inputs, selectors and template variables.
import { Component, Signal, signal } from '@angular/core';
import {
  NGC_OMNIBOX,
  NgcOmniboxAtCaret,
  NgcOmniboxChooseChildren,
  NgcOmniboxMarkTerms,
  NgcOmniboxSubmitOnEnter,
  NgcOmniboxSuggestionsShort,
  NgcOmniboxWrapped,
  NgcOmniboxWrapper,
  OmniboxController,
  OmniboxMention,
  OmniboxSource,
} from 'ngc-omnibox';
import {
  NGC_SELECT,
  NgcOptgroup,
  NgcOption,
  NgcSelect,
  NgcSelectChoice,
  NgcSelectFooter,
  NgcSelectForeignInputs,
  NgcSelectItem,
  SelectItem,
  SelectItemContext,
  SelectValue,
} from 'ngc-omnibox/select';
import { City, Country, every, Maybe, pin } from '../1.0/pin';

@Component({
  imports: [NGC_OMNIBOX, NGC_SELECT],
  hostDirectives: [NgcOmniboxWrapper],
  templateUrl: 'pickers.html',
})
export class Pickers {
  cities = every<Maybe<readonly City[]>>();
  source = every<OmniboxSource<City>>();
  countries = every<OmniboxSource<Country>>();
  flag = every<Maybe<boolean | string>>();
  text = every<Maybe<string>>();
  count = every<Maybe<number | string>>();
  name = every<'name' | ((city: City) => string)>();
  when = every<'now' | 'onBlur' | 'never'>();
  search = every<'field' | 'panel' | 'none'>();
  isRemovable = every<(context: { choice: City }) => boolean>();
  isGroup = every<(country: Country) => boolean>();
  id = signal<number | null>(null);
  mentions = signal<OmniboxMention<City>[]>([]);

  showText = every<(value: string) => string>();
  takeCity = every<(city: City | null) => void>();
}

pin<unknown[]>([
  NgcOmniboxAtCaret,
  NgcOmniboxChooseChildren,
  NgcOmniboxMarkTerms,
  NgcOmniboxSubmitOnEnter,
  NgcOmniboxSuggestionsShort,
  NgcOmniboxWrapped,
  NgcSelectFooter,
]);

const select = every<NgcSelect<City>>();
pin<OmniboxController>(select.omnibox);
pin<Signal<Maybe<readonly City[]>>>(select.items);
pin<Signal<boolean>[]>([
  select.clearable,
  select.multiple,
  select.hideChosen,
  select.selectAll,
  select.selectGroups,
  select.disabled,
  select.readonly,
  select.required,
]);
pin<Signal<Maybe<string>>[]>([
  select.search,
  select.placeholder,
  select.inputId,
  select.ariaLabel,
  select.ariaLabelledby,
  select.ariaDescribedby,
]);
pin<Signal<Maybe<number | string>>[]>([
  select.maxShown,
  select.maxChoices,
  select.debounce,
  select.minQueryLength,
  select.typos,
]);
pin<Signal<unknown>[]>([
  select.source,
  select.itemLabel,
  select.itemValue,
  select.itemGroup,
  select.itemDisabled,
  select.createChoice,
  select.createOnBlur,
  select.separators,
  select.resolveValue,
  select.compareWith,
  select.value,
]);
select.valueChange.subscribe(pin);
select.selectionChange.subscribe(pin<City | null>);
pin<City>(every<SelectItem<City, never>>());
pin<number | null>(every<SelectValue<City, 'id', false>>());
pin<City>(every<SelectItemContext<City>>().$implicit);
pin<string>(every<SelectItemContext<City>>().query);

pin<Signal<boolean>[]>([every<NgcOption>().disabled, every<NgcOptgroup>().disabled]);
pin<Signal<unknown>[]>([
  every<NgcOption>().value,
  every<NgcOptgroup>().label,
  every<NgcSelectItem<City>>().ngcSelectItemOf,
  every<NgcSelectChoice<City>>().ngcSelectChoiceOf,
]);
const foreign = every<NgcSelectForeignInputs>();
pin<Signal<unknown>[]>([
  foreign.addTag,
  foreign.bindLabel,
  foreign.bindValue,
  foreign.groupBy,
  foreign.hideSelected,
  foreign.labelForId,
  foreign.maxSelectedItems,
  foreign.searchable,
]);
