// Uses the members and types that 1.1 added to the core and to the harnesses.
import { Signal } from '@angular/core';
import {
  NgcOmniboxChoices,
  NgcOmniboxCreate,
  NgcOmniboxSuggestionsAll,
  OmniboxConfig,
  OmniboxController,
  OmniboxCreateContext,
  OmniboxMoreContext,
  provideOmnibox,
} from 'ngc-omnibox';
import { OmniboxHarness, OmniboxOptionHarness } from 'ngc-omnibox/testing';
import { City, every, pin } from '../1.0/pin';

const omnibox = every<OmniboxController<City>>();
pin<Signal<string>>(omnibox.label);
pin<Signal<boolean>>(omnibox.createOnBlur);
pin<Signal<boolean>>(omnibox.selectOnFocus);
pin<Signal<boolean>>(omnibox.toggleChosen);
pin<Signal<boolean>>(omnibox.updateOnInput);
omnibox.chooseAll();
omnibox.unchooseAll();

const all = every<NgcOmniboxSuggestionsAll>();
pin<Signal<'none' | 'some' | 'all'>>(all.chosen);
pin<Signal<boolean>>(all.isBusy);
pin<Signal<string | null>>(all.refusal);
pin<Signal<number | undefined>>(every<NgcOmniboxChoices>().maxShown);
pin<Signal<unknown>>(every<NgcOmniboxCreate>().ngcOmniboxCreateWhen);

const create = every<OmniboxCreateContext>();
pin<string[]>([create.$implicit, create.text]);
pin<boolean[]>([create.highlighted, create.pending]);
const more = every<OmniboxMoreContext>();
pin<number[]>([more.$implicit, more.count]);
pin<OmniboxController[]>([create.omnibox, more.omnibox]);

const ofTexts = every<(texts: readonly string[]) => string>();
const config: OmniboxConfig = {
  createOnBlur: every<boolean | undefined>(),
  selectOnFocus: every<boolean | undefined>(),
  toggleChosen: every<boolean | undefined>(),
  updateOnInput: every<boolean | undefined>(),
  messages: {
    hint: every<(text: string, key: 'Right' | 'Left') => string>(),
    refused: ofTexts,
    creating: ofTexts,
    list: ofTexts,
    incomplete: every<string>(),
    toggle: every<string>(),
    clear: every<string>(),
    dialog: every<string>(),
    search: every<string>(),
  },
};
provideOmnibox(config);

const harness = every<OmniboxHarness>();
pin<Promise<void>[]>([harness.open(), harness.close(), harness.create()]);
pin<Promise<void>[]>([harness.clickToggle(), harness.clickClear(), harness.toggleAll()]);
pin<Promise<boolean>>(harness.canClear());
pin<Promise<string>[]>([harness.getSelectedText(), harness.getTriggerText()]);
pin<Promise<string | null>[]>([harness.getCreateText(), harness.getMoreText()]);
pin<Promise<'none' | 'some' | 'all' | null>>(harness.getAllState());
pin<Promise<string | null>>(every<OmniboxOptionHarness>().getHref());
