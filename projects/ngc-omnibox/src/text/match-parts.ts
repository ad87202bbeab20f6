import { characters, foldLetters } from './fold';
import { limitQuery } from './limit-query';
import { matchedSpans } from './search/matched-spans';

/** A run of text that either matches the query or does not. */
export interface OmniboxMatchPart {
  text: string;
  match: boolean;
}

/** Splits `text` at each occurrence of the query or, where there is none, at what a search matches. */
export function matchParts(text: string, typed: string): OmniboxMatchPart[] {
  const query = limitQuery(typed);
  const letters = characters(text);
  const literal = literalSpans(letters, query);
  const marked = letters.map(() => false);
  for (const [first, last] of literal.length ? literal : matchedSpans(text, query)) {
    marked.fill(true, first, last + 1);
  }

  const parts: OmniboxMatchPart[] = [];
  letters.forEach((letter, index) => {
    const match = marked[index];
    const last = parts.at(-1);
    if (last?.match === match) last.text += letter;
    else parts.push({ text: letter, match });
  });
  return parts;
}

/** The first and last letter of each occurrence, punctuation included. Folding may change lengths. */
function literalSpans(letters: string[], query: string): [number, number][] {
  let folded = '';
  const owners: number[] = [];
  letters.forEach((letter, index) => {
    folded += foldLetters(letter);
    while (owners.length < folded.length) owners.push(index);
  });

  const needle = foldLetters(query).trim();
  const spans: [number, number][] = [];
  let at = needle ? folded.indexOf(needle) : -1;
  while (at >= 0) {
    spans.push([owners[at], owners[at + needle.length - 1]]);
    at = folded.indexOf(needle, at + needle.length);
  }
  return spans;
}
