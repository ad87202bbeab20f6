/** Every text of the omnibox's own. Most are only said to a screen reader. */
export interface OmniboxMessages {
  /** The name of the list, unless the app gives it one. */
  suggestions: string;
  loading: string;
  empty: string;
  error: string;
  /** The suggestions are only guesses. It is said before their count, and the theme shows it. */
  guess?: string;
  /** The text is shorter than `minQueryLength`, and the panel has a slot that says so. */
  tooShort?(length: number): string;
  /** `hasMore` is true when further pages of an unknown size follow. */
  count(count: number, hasMore: boolean): string;
  /** The highlighted option on Apple devices, and a chip that cannot be removed. `total` is -1 when unknown; `group` may be ''. */
  option(label: string, position: number, total: number, group: string): string;
  /** The whole completed text. `key` is the arrow that takes it. */
  hint?(text: string, key: 'Right' | 'Left'): string;
  /** Describes the field while it has chips. */
  choices(labels: readonly string[]): string;
  /** The highlighted chip. */
  choice(label: string, position: number, total: number): string;
  added(labels: readonly string[]): string;
  removed(labels: readonly string[]): string;
  /** A pick was refused because of `maxChoices`, or of the limit on choices. */
  full(max: number): string;
  /** Texts that `createChoice` refused. They stay in the field. */
  refused?(texts: readonly string[]): string;
  /** `createChoice` has yet to answer for these texts. */
  creating?(texts: readonly string[]): string;
  /** Not every match could be read, so `chooseAll` or `unchooseAll` has changed nothing. */
  incomplete?: string;
  /** With `atCaret`, a text was not written because of the field's `maxlength`. */
  tooLong?(text: string): string;
  /** What `label()` makes of several labels. */
  list?(labels: readonly string[]): string;
  /** The names of the two buttons, unless the app gives them any. */
  toggle?: string;
  clear?: string;
  /** The name of a trigger's panel that holds a field, unless the app gives it one. */
  dialog?: string;
  /** Said when such a panel opens, and its field takes focus. */
  search?: string;
  /** The words of `<ngc-select>`: its search field's name, its rows, a chip's button and the count of the rest. */
  searchField?: string;
  selectAll?: string;
  create?(text: string): string;
  remove?(label: string): string;
  more?(count: number): string;
  /** It stands in for `empty` where the matches are hidden as chosen. */
  allChosen?: string;
}

type ListMessage =
  | 'suggestions'
  | 'loading'
  | 'empty'
  | 'error'
  | 'count'
  | 'hint'
  | 'option'
  | 'list'
  | 'guess'
  | 'tooShort';

/** Each feature brings the defaults of its own messages. */
export const LIST_MESSAGES: Required<Pick<OmniboxMessages, ListMessage>> = {
  list: (labels) => labels.join(', '),
  suggestions: 'Suggestions',
  loading: 'Loading suggestions.',
  empty: 'No suggestions.',
  error: 'The search failed.',
  guess: 'No exact match.',
  tooShort: (length) => `Type at least ${length} character${length === 1 ? '' : 's'}.`,
  count: (count, hasMore) =>
    `${count}${hasMore ? ' or more' : ''} suggestion${count === 1 && !hasMore ? '' : 's'}.`,
  hint: (text, key) => `${text}. ${key} arrow completes it.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${position}${total < 0 ? '' : ' of ' + total}.`,
};
