import { characters } from '../fold';
import { HYPHEN, foldCharacter } from './fold-character';
import { DASH, HYPHENATED, Letters, POINT, SIGN } from './letter';
import { lettersOf } from './letter-buffer';
import { Mark, NO_MATCH } from './reading';
import { once } from './once';
import { planSearch, readingsOfWord, Step } from './search-plan';
import { termOf } from './term';
import { wordsOf } from './word';

interface Marker {
  query: string;
  /** The readings of the whole query, in groups from the strictest on. */
  steps: Step[];
  /** The readings of each word. */
  words: Step[];
  lackingWord: Step;
  /** The flags of the letters in a text whose hyphen was typed as a sign. */
  signs: number;
}

/** Every row of a list is marked for the same query, which is therefore prepared once. */
let lastMarker: Marker | undefined;

/** The first and last character of each run of `text` that a search for `query` matches. */
export function matchedSpans(text: string, query: string): [number, number][] {
  if (lastMarker?.query !== query) lastMarker = markerFor(query);
  const { steps, words, lackingWord, signs } = lastMarker;
  const name = lettersOf(text);
  const folded = characters(text).map(foldCharacter);
  const owners = folded.flatMap((each, index) => each.filter((unit) => unit > 0).map(() => index));
  const spans: [number, number][] = [];
  // Points and signs are no letters, but belong to what was matched. That of -$5 stands apart.
  const mark: Mark = (start, end) => {
    const first = owners[start] - (name[start] & POINT ? 1 : 0);
    const sign = [first - 1, first - 2].find((index) => folded[index]?.[0] === HYPHEN);
    const last = owners[end - 1] + (name[end - 1] & signs & HYPHENATED ? 1 : 0);
    spans.push([name[start] & signs & DASH ? (sign ?? first) : first, last]);
  };
  if (steps.some((step) => markByBest(step, name, mark))) return spans;

  // The other words may be in another of the row's texts.
  for (const word of words) markByBest(word, name, mark);
  if (!spans.length) markByBest(lackingWord, name, mark);
  return spans;
}

function markerFor(query: string): Marker {
  const plan = planSearch(query);
  if (!plan) return { query, steps: [], words: [], lackingWord: () => [], signs: 0 };
  const [asTyped, respelled, oneTypo] = plan.steps;
  const [severalTypos, lackingWord] = plan.guesses;
  const term = termOf(query);
  const endsInMinus = term.essential.some((bits) => bits & HYPHENATED);
  return {
    query,
    steps: [
      asTyped,
      () => plan.korean,
      () => [...respelled(), ...plan.abbreviated()],
      oneTypo,
      severalTypos,
    ],
    words: wordsOf(term).map((word) => once(() => readingsOfWord(word))),
    lackingWord,
    signs: (term.has(SIGN) ? DASH : 0) | (endsInMinus ? HYPHENATED : 0),
  };
}

/** Tells whether any of the readings matches. */
function markByBest(step: Step, name: Letters, mark: Mark): boolean {
  const readings = step();
  const costs = readings.map((each) => (name.length ? each.cost(name, 0, name.length) : NO_MATCH));
  const best = Math.min(NO_MATCH, ...costs);
  if (best < NO_MATCH) readings[costs.indexOf(best)].mark(name, mark);
  return best < NO_MATCH;
}
