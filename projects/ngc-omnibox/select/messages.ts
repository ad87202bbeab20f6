import { injectOmniboxMessages } from 'ngc-omnibox';

/** The select's own words, and those that it shows where the omnibox only speaks them. */
const SELECT_MESSAGES = {
  loading: 'Loading…',
  empty: 'No matches',
  error: 'The search failed.',
  list: (labels: readonly string[]) => labels.join(', '),
  searchField: 'Search',
  selectAll: 'Select all',
  create: (text: string) => `Create “${text}”`,
  remove: (label: string) => `Remove ${label}`,
  more: (count: number) => `+${count}`,
};

export function injectSelectMessages(): typeof SELECT_MESSAGES {
  return { ...SELECT_MESSAGES, ...injectOmniboxMessages() };
}
