import { characters } from '../fold';
import { foldCharacter } from './fold-character';
import type { Letters } from './letter';
import { lettersOf } from './letter-buffer';
import { Mark, NO_MATCH, Reading } from './reading';
import { planSearch, readingsOfWord } from './search-plan';
import { markEach } from './strict-reading';
import { Term } from './term';

interface Marker {
  query: string;
  /** The readings of the whole query, strictest first. */
  readings: Reading[];
  words: { term: Term; readings: Reading[] }[];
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
  if (markByFirst(lastMarker.readings, name, mark)) return spans;

  // The other words may be in another of the row's texts.
  for (const { term, readings } of lastMarker.words) {
    if (term.findIn(name, 0, name.length) >= 0) markEach(term, name, mark);
    else markByFirst(readings, name, mark);
  }
  return spans;
}

function markerFor(query: string): Marker {
  const plan = planSearch(query);
  if (!plan) return { query, readings: [], words: [] };
  const { strict, korean, loose, abbreviated, severalTypos } = plan;
  const withoutTypos = loose.filter(({ typos }) => !typos);
  const withTypo = loose.filter(({ typos }) => typos);
  return {
    query,
    readings: [strict, ...korean, ...withoutTypos, ...abbreviated, ...withTypo, ...severalTypos],
    words: new Term(lettersOf(query))
      .words()
      .map((term) => ({ term, readings: readingsOfWord(term) })),
  };
}

function markByFirst(readings: Reading[], name: Letters, mark: Mark): boolean {
  const reading = readings.find(
    (each) => name.length && each.cost(name, 0, name.length) < NO_MATCH,
  );
  reading?.mark(name, mark);
  return reading !== undefined;
}
