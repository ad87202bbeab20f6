import {
  NgcOmniboxCategory,
  NgcOmniboxChildren,
  NgcOmniboxSuggestionsCategory,
  NgcOmniboxSuggestionsHeader,
} from './categories/category';
import { NgcOmniboxAtCaret } from './caret/at-caret';
import { NgcOmniboxMarkTerms } from './caret/mark-terms';
import { NgcOmniboxSubmitOnEnter } from './caret/submit-on-enter';
import { NgcOmniboxClear } from './buttons/clear';
import { NgcOmniboxToggle } from './buttons/toggle';
import { NgcOmniboxCreateChoice } from './create/create-choice';
import { NgcOmniboxCreate } from './create/create-row';
import { NgcOmniboxSuggestionsAll } from './multiple/all-row';
import { NgcOmniboxChooseChildren } from './multiple/choose-children';
import { NgcOmniboxWrapped } from './wrapping/wrapper';
import { NgcOmniboxMore } from './multiple/more';
import { NgcOmniboxTrigger } from './trigger/trigger';
import { NgcOmniboxChoice, NgcOmniboxChoices } from './multiple/chip-slots';
import { NgcOmniboxMultiple } from './multiple/multiple';
import { NgcOmniboxField } from './field/field';
import { NgcOmniboxItem, NgcOmniboxSuggestionsItem } from './panel/item';
import {
  NgcOmniboxSuggestionsEmpty,
  NgcOmniboxSuggestionsError,
  NgcOmniboxSuggestionsLoading,
  NgcOmniboxSuggestionsShort,
} from './panel/status';
import { NgcOmniboxSuggestions } from './panel/suggestions';
import { NgcOmniboxHighlightMatchPipe, NgcOmniboxMatchPartsPipe } from './text/pipes';
import { NgcOmnibox } from './host/omnibox';

/** The whole core, for the `imports` of a component or an NgModule. */
export const NGC_OMNIBOX = [
  NgcOmnibox,
  NgcOmniboxMultiple,
  NgcOmniboxField,
  NgcOmniboxSuggestions,
  NgcOmniboxItem,
  NgcOmniboxSuggestionsItem,
  NgcOmniboxCategory,
  NgcOmniboxSuggestionsCategory,
  NgcOmniboxSuggestionsHeader,
  NgcOmniboxChildren,
  NgcOmniboxSuggestionsLoading,
  NgcOmniboxSuggestionsEmpty,
  NgcOmniboxSuggestionsError,
  NgcOmniboxChoices,
  NgcOmniboxChoice,
  NgcOmniboxHighlightMatchPipe,
  NgcOmniboxMatchPartsPipe,
  NgcOmniboxMore,
  NgcOmniboxSuggestionsAll,
  NgcOmniboxCreateChoice,
  NgcOmniboxCreate,
  NgcOmniboxToggle,
  NgcOmniboxClear,
  NgcOmniboxTrigger,
  NgcOmniboxChooseChildren,
  NgcOmniboxWrapped,
  NgcOmniboxSuggestionsShort,
  NgcOmniboxAtCaret,
  NgcOmniboxSubmitOnEnter,
  NgcOmniboxMarkTerms,
] as const;
