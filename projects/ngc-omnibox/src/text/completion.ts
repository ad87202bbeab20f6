import { characters, foldLetters } from './fold';

/** What `hint` adds to `query`, or '' unless it begins with the query, ignoring case and accents. */
export function completion(query: string, hint: string): string {
  const typed = foldLetters(query);
  if (!typed || !foldLetters(hint).startsWith(typed)) return '';
  let folded = 0;
  let end = 0;
  for (const character of characters(hint)) {
    if (folded >= typed.length) break;
    folded += foldLetters(character).length;
    end += character.length;
  }
  // The query may end inside a letter, as क does in कि, whose rest cannot be drawn by itself.
  return folded === typed.length ? hint.slice(end) : '';
}
