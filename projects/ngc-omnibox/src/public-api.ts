export { OMNIBOX_COMPLETION } from './omnibox/source';
export type { OmniboxPage, OmniboxRequest, OmniboxResult, OmniboxSource } from './omnibox/source';
export { toPage as ɵtoPage } from './state/page';
export { foldText } from './text/fold';
