import {
  NgcOmniboxCategory,
  NgcOmniboxChildren,
  NgcOmniboxSuggestionsCategory,
  NgcOmniboxSuggestionsHeader,
} from '../categories/category';
import { NgcOmniboxChoice, NgcOmniboxChoices } from '../multiple/choices';
import { NgcOmniboxMultiple } from '../multiple/multiple';
import { NgcOmniboxField } from '../slots/field';
import { NgcOmniboxItem, NgcOmniboxSuggestionsItem } from '../slots/item';
import {
  NgcOmniboxSuggestionsEmpty,
  NgcOmniboxSuggestionsError,
  NgcOmniboxSuggestionsLoading,
} from '../slots/status';
import { NgcOmniboxSuggestions } from '../slots/suggestions';
import { NgcOmniboxHighlightMatchPipe, NgcOmniboxMatchPartsPipe } from '../text/pipes';
import { NgcOmnibox } from './omnibox';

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
] as const;
