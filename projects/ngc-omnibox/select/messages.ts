/** The select's own words, and those that it shows where the omnibox only speaks them. */
export const SELECT_MESSAGES = {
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
