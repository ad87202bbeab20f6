import { characters } from '../fold';
import { foldCharacter } from './fold-character';
import type { Letters } from './letter';
import { lettersOf } from './letter-buffer';
import { Mark, NO_MATCH, Reading } from './reading';
import { planSearch, readingsOfWord } from './search-plan';
import { termOf } from './term';

interface Marker {
  query: string;
  /** The readings of the whole query, in groups from the strictest on. */
  steps: Reading[][];
  /** The readings of each word. */
  words: Reading[][];
  lackingWord: Reading[];
}

/** Every row of a list is marked for the same query, which is therefore prepared once. */
let lastMarker: Marker | undefined;

/** The first and last character of each run of `text` that a search for `query` matches. */
export function matchedSpans(text: string, query: string): [number, number][] {
  if (lastMarker?.query !== query) lastMarker = markerFor(query);
  const name = lettersOf(text);
  const owners = characters(text).flatMap((character, index) =>
    foldCharacter(character).flatMap((folded) => (folded > 0 ? [index] : [])),
  );
  const spans: [number, number][] = [];
  const mark: Mark = (start, end) => spans.push([owners[start], owners[end - 1]]);
  if (lastMarker.steps.some((readings) => markByBest(readings, name, mark))) return spans;

  // The other words may be in another of the row's texts.
  for (const readings of lastMarker.words) markByBest(readings, name, mark);
  if (!spans.length) markByBest(lastMarker.lackingWord, name, mark);
  return spans;
}

function markerFor(query: string): Marker {
  const plan = planSearch(query);
  if (!plan) return { query, steps: [], words: [], lackingWord: [] };
  const { strict, korean, loose, abbreviated, severalTypos, lackingWord } = plan;
  return {
    query,
    steps: [strict, korean, [...loose, ...abbreviated], severalTypos],
    words: termOf(query).words().map(readingsOfWord),
    lackingWord,
  };
}

/** Tells whether any of the readings matches. */
function markByBest(readings: Reading[], name: Letters, mark: Mark): boolean {
  const costs = readings.map((each) => (name.length ? each.cost(name, 0, name.length) : NO_MATCH));
  const best = Math.min(NO_MATCH, ...costs);
  if (best < NO_MATCH) readings[costs.indexOf(best)].mark(name, mark);
  return best < NO_MATCH;
}
