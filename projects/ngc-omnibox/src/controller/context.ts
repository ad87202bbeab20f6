import type { OmniboxController } from './controller';

/** The template variables of an item or a category. */
export interface OmniboxRowContext<T, Suggestion> {
  $implicit: Suggestion;
  suggestion: Suggestion;
  omnibox: OmniboxController<T>;
  /** The row's place in the whole list, headers included. */
  index: number;
  highlighted: boolean;
  chosen: boolean;
  /** How many categories the row is inside. */
  depth: number;
}

/** The template variables of a chip. */
export interface OmniboxChoiceContext<T, Choice> {
  $implicit: Choice;
  choice: Choice;
  omnibox: OmniboxController<T>;
  index: number;
  highlighted: boolean;
}
