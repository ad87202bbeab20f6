export type { OmniboxMessages } from './controller/messages';
export { OmniboxController } from './controller/controller';
export { join as ɵjoin } from './controller/core';
export { CONTROL_STATUS as ɵCONTROL_STATUS, OUTER_PART as ɵOUTER_PART } from './controller/points';
export { injectOmniboxMessages, provideOmnibox } from './controller/defaults';
export type { OmniboxConfig } from './controller/defaults';
export type {
  OmniboxChoiceEvent,
  OmniboxErrorEvent,
  OmniboxFocusEvent,
  OmniboxQueryEvent,
  OmniboxSuggestionsEvent,
} from './controller/events';
export { NGC_OMNIBOX } from './imports';
export { NgcOmnibox } from './host/omnibox';
export { OMNIBOX_COMPLETION } from './controller/completion';
export type {
  OmniboxPage,
  OmniboxRequest,
  OmniboxResult,
  OmniboxSource,
} from './controller/source';
export { traitsOf as ɵtraitsOf, withTraits as ɵwithTraits } from './controller/source-traits';
export type {
  SourceTraits as ɵSourceTraits,
  ValueIdentity as ɵValueIdentity,
} from './controller/source-traits';
export type {
  OmniboxAccessor,
  OmniboxCategory,
  OmniboxItem,
  OmniboxSuggestion,
} from './controller/suggestion';
export {
  NgcOmniboxCategory,
  NgcOmniboxChildren,
  NgcOmniboxSuggestionsCategory,
  NgcOmniboxSuggestionsHeader,
} from './categories/category';
export { childrenOf as ɵchildrenOf, countItems as ɵcountItems } from './categories/nested-rows';
export { NgcOmniboxChoice, NgcOmniboxChoices } from './multiple/chip-slots';
export { NgcOmniboxMultiple } from './multiple/multiple';
export type { OmniboxChoiceContext, OmniboxRowContext } from './controller/context';
export { NgcOmniboxSuggestionsAll } from './multiple/all-row';
export { NgcOmniboxChooseChildren } from './multiple/choose-children';
export { OmniboxMissingValue } from './state/missing-value';
export { NgcOmniboxWrapped, NgcOmniboxWrapper } from './wrapping/wrapper';
export { NgcOmniboxAtCaret } from './caret/at-caret';
export { NgcOmniboxMarkTerms } from './caret/mark-terms';
export { NgcOmniboxSubmitOnEnter } from './caret/submit-on-enter';
export type {
  FoundTerm as ɵFoundTerm,
  Mark as ɵMark,
  OmniboxMention,
  OmniboxTerm,
  Replacement as ɵReplacement,
  TermSyntax as ɵTermSyntax,
} from './controller/term';
export { NgcOmniboxMore } from './multiple/more';
export type { OmniboxMoreContext } from './multiple/more';
export { NgcOmniboxClear } from './buttons/clear';
export { NgcOmniboxToggle } from './buttons/toggle';
export { NgcOmniboxCreateChoice } from './create/create-choice';
export { NgcOmniboxCreate } from './create/create-row';
export type { OmniboxCreateContext } from './create/create-row';
export { NgcOmniboxTrigger } from './trigger/trigger';
export { NgcOmniboxField } from './field/field';
export { NgcOmniboxItem, NgcOmniboxSuggestionsItem } from './panel/item';
export {
  NgcOmniboxSuggestionsEmpty,
  NgcOmniboxSuggestionsError,
  NgcOmniboxSuggestionsLoading,
  NgcOmniboxSuggestionsShort,
} from './panel/status';
export { NgcOmniboxSuggestions } from './panel/suggestions';
export type { OmniboxState } from './state/events';
export { isObserved as ɵisObserved, isPromised as ɵisPromised } from './state/follow';
export { ALL_MATCHES as ɵALL_MATCHES, PARTIAL as ɵPARTIAL, toPage as ɵtoPage } from './state/page';
export { foldLetters as ɵfoldLetters, foldText } from './text/fold';
export { limitQuery as ɵlimitQuery } from './text/limit-query';
export { LETTER_BITS as ɵLETTER_BITS } from './text/search/letter';
export { LetterBuffer as ɵLetterBuffer } from './text/search/letter-buffer';
export { COSTS as ɵCOSTS } from './text/search/reading';
export type { Reading as ɵReading } from './text/search/reading';
export { planSearch as ɵplanSearch } from './text/search/search-plan';
export type { OmniboxMatchPart } from './text/match-parts';
export { NgcOmniboxHighlightMatchPipe, NgcOmniboxMatchPartsPipe } from './text/pipes';
