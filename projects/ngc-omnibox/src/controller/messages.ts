/** Everything the omnibox says to a screen reader. */
export interface OmniboxMessages {
  /** The name of the list, unless the app gives it one. */
  suggestions: string;
  loading: string;
  empty: string;
  error: string;
  /** `hasMore` is true when further pages of an unknown size follow. */
  count(count: number, hasMore: boolean): string;
  /** The highlighted option, on Apple devices. `total` is -1 when unknown; `group` may be ''. */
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
}

export type ChoiceMessage = 'choices' | 'choice' | 'added' | 'removed' | 'full' | 'refused';

export const LIST_MESSAGES: Required<Omit<OmniboxMessages, ChoiceMessage>> = {
  suggestions: 'Suggestions',
  loading: 'Loading suggestions.',
  empty: 'No suggestions.',
  error: 'The search failed.',
  count: (count, hasMore) =>
    `${count}${hasMore ? ' or more' : ''} suggestion${count === 1 && !hasMore ? '' : 's'}.`,
  hint: (text, key) => `${text}. ${key} arrow completes it.`,
  option: (label, position, total, group) =>
    `${label}, ${group ? group + ', ' : ''}${position}${total < 0 ? '' : ' of ' + total}.`,
};
