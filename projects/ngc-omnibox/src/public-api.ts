export type { OmniboxMessages } from './a11y/messages';
export { OmniboxController } from './omnibox/controller';
export { provideOmnibox } from './omnibox/defaults';
export type { OmniboxConfig } from './omnibox/defaults';
export type {
  OmniboxChoiceEvent,
  OmniboxErrorEvent,
  OmniboxFocusEvent,
  OmniboxQueryEvent,
  OmniboxState,
  OmniboxSuggestionsEvent,
} from './omnibox/events';
export { NGC_OMNIBOX } from './omnibox/imports';
export { NgcOmnibox } from './omnibox/omnibox';
export { OMNIBOX_COMPLETION } from './omnibox/source';
export type { OmniboxPage, OmniboxRequest, OmniboxResult, OmniboxSource } from './omnibox/source';
export type {
  OmniboxAccessor,
  OmniboxCategory,
  OmniboxItem,
  OmniboxSuggestion,
} from './omnibox/suggestion';
export {
  NgcOmniboxCategory,
  NgcOmniboxChildren,
  NgcOmniboxSuggestionsCategory,
  NgcOmniboxSuggestionsHeader,
} from './categories/category';
export { childrenOf as ɵchildrenOf, countItems as ɵcountItems } from './categories/nested-rows';
export { NgcOmniboxChoice, NgcOmniboxChoices } from './multiple/choices';
export { NgcOmniboxMultiple } from './multiple/multiple';
export type { OmniboxChoiceContext, OmniboxRowContext } from './slots/context';
export { NgcOmniboxField } from './slots/field';
export { NgcOmniboxItem, NgcOmniboxSuggestionsItem } from './slots/item';
export {
  NgcOmniboxSuggestionsEmpty,
  NgcOmniboxSuggestionsError,
  NgcOmniboxSuggestionsLoading,
} from './slots/status';
export { NgcOmniboxSuggestions } from './slots/suggestions';
export { toPage as ɵtoPage } from './state/page';
export { foldText } from './text/fold';
export type { OmniboxMatchPart } from './text/match-parts';
export { NgcOmniboxHighlightMatchPipe, NgcOmniboxMatchPartsPipe } from './text/pipes';
