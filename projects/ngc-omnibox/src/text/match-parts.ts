import { characters, foldLetters, foldPunctuation, foldText } from './fold';
import { limitQuery } from './limit-query';

/** A run of text that either matches the query or does not. */
export interface OmniboxMatchPart {
  text: string;
  match: boolean;
}

/** Splits `text` at each occurrence of the query or, where there is none, of its words. */
export function matchParts(text: string, typed: string): OmniboxMatchPart[] {
  const query = limitQuery(typed);
  const letters = characters(text);
  const searched = foldText(query);
  const marked =
    mark(letters, foldLetters, [foldLetters(query).trim()]) ??
    mark(letters, foldPunctuation, [searched]) ??
    mark(letters, foldPunctuation, new Set(searched.split(' ')));

  const parts: OmniboxMatchPart[] = [];
  letters.forEach((letter, index) => {
    const match = marked?.[index] ?? false;
    const last = parts.at(-1);
    if (last?.match === match) last.text += letter;
    else parts.push({ text: letter, match });
  });
  return parts;
}

/** Flags the letters that the needles cover once folded. Folding may change a letter's length. */
function mark(letters: string[], fold: (text: string) => string, needles: Iterable<string>) {
  let folded = '';
  const owners: number[] = [];
  letters.forEach((letter, index) => {
    folded += fold(letter);
    while (owners.length < folded.length) owners.push(index);
  });

  let marked: boolean[] | undefined;
  for (const needle of needles) {
    if (!needle) continue;
    for (let at = 0; (at = folded.indexOf(needle, at)) >= 0; at += needle.length) {
      marked ??= letters.map(() => false);
      marked.fill(true, owners[at], owners[at + needle.length - 1] + 1);
    }
  }
  return marked;
}
