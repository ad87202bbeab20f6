/** The select's own words, and those that it shows where the omnibox only speaks them. */
export const SELECT_MESSAGES = {
  loading: 'Loading…',
  empty: 'No matches',
  error: 'The search failed.',
  list: (labels: readonly string[]) => labels.join(', '),
  allChosen: 'Already chosen',
  tooShort: (length: number) => `Type at least ${length} character${length === 1 ? '' : 's'}.`,
  full: (max: number) => `No more than ${max} can be chosen.`,
  searchField: 'Search',
  selectAll: 'Select all',
  create: (text: string) => `Create “${text}”`,
  remove: (label: string) => `Remove ${label}`,
  more: (count: number) => `+${count}`,
};
