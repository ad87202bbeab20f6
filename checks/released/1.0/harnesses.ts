// Uses every member of ngc-omnibox/testing.
import { HarnessLoader, HarnessPredicate, ModifierKeys, TestKey } from '@angular/cdk/testing';
import {
  OmniboxHarness,
  OmniboxHarnessFilters,
  OmniboxOptionHarness,
  OmniboxOptionHarnessFilters,
} from 'ngc-omnibox/testing';
import { every, pin, State } from './pin';

const loader = every<HarnessLoader>();
const filters: OmniboxHarnessFilters = {
  text: every<string | RegExp | undefined>(),
  selector: every<string | undefined>(),
  ancestor: every<string | undefined>(),
};
const optionFilters: OmniboxOptionHarnessFilters = {
  text: every<string | RegExp | undefined>(),
  selector: every<string | undefined>(),
  ancestor: every<string | undefined>(),
};

pin<string>(OmniboxHarness.hostSelector);
pin<HarnessPredicate<OmniboxHarness>>(OmniboxHarness.with());
pin<HarnessPredicate<OmniboxHarness>>(OmniboxHarness.with({}));
pin<HarnessPredicate<OmniboxHarness>>(OmniboxHarness.with(filters));

const omnibox = await loader.getHarness(OmniboxHarness);
pin<Promise<void>>(omnibox.enterText(every<string>()));
pin<Promise<void>>(omnibox.clear());
pin<Promise<void>>(omnibox.press(every<TestKey>()));
pin<Promise<void>>(omnibox.press(every<TestKey>(), every<ModifierKeys | undefined>()));
pin<Promise<void>>(omnibox.focus());
pin<Promise<void>>(omnibox.blur());
pin<Promise<void>>(omnibox.selectOption(optionFilters));
pin<Promise<string>>(omnibox.getText());
pin<Promise<string>>(omnibox.getHint());
pin<Promise<boolean>>(omnibox.isFocused());
pin<Promise<boolean>>(omnibox.isDisabled());
pin<Promise<boolean>>(omnibox.isOpen());
pin<Promise<State>>(omnibox.getState());
pin<Promise<OmniboxOptionHarness[]>>(omnibox.getOptions());
pin<Promise<OmniboxOptionHarness[]>>(omnibox.getOptions(optionFilters));
pin<Promise<string[]>>(omnibox.getOptionTexts());
pin<Promise<string[]>>(omnibox.getChipTexts());
pin<Promise<string | null>>(omnibox.getHighlightedText());
pin<Promise<'loading' | 'empty' | 'error' | null>>(omnibox.getStatus());

pin<string>(OmniboxOptionHarness.hostSelector);
pin<HarnessPredicate<OmniboxOptionHarness>>(OmniboxOptionHarness.with());
pin<HarnessPredicate<OmniboxOptionHarness>>(OmniboxOptionHarness.with({}));
pin<HarnessPredicate<OmniboxOptionHarness>>(OmniboxOptionHarness.with(optionFilters));

const option = await loader.getHarness(OmniboxOptionHarness);
pin<Promise<string>>(option.getText());
pin<Promise<boolean>>(option.isHighlighted());
pin<Promise<boolean>>(option.isChosen());
pin<Promise<boolean>>(option.isDisabled());
pin<Promise<void>>(option.click());
