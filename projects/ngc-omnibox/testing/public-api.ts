export { OmniboxHarness } from './omnibox-harness';
export type { OmniboxHarnessFilters } from './omnibox-harness';
export { OmniboxOptionHarness } from './option-harness';
export type { OmniboxOptionHarnessFilters } from './option-harness';
export { SelectHarness } from './select-harness';
export type { SelectHarnessFilters } from './select-harness';
