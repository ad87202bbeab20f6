import { foldText } from '../text/fold';
import { labelOf } from './identity';
import type { Suggestion } from './rows';
import { labelKey, Parts, ROWS_TO_COMPARE } from './same-label';

// How well a label fits a query.
const ELSEWHERE = 0;
const WORD_START = 1;
const WHOLE_WORDS = 2;
const WHOLE_LABEL = 3;

/** Fewer letters are the first keys of a longer word, even where they are a word too. */
const MIN_WORD_LENGTH = 3;

/**
 * Whether the list's own highlight must leave a row, which only stands in for what the query names.
 * With Niger barred or hidden, Enter on `niger` must not take Nigeria. And with javascript chosen,
 * Enter on `java` is for a new tag.
 */
export function isStandIn({ settings, search, choices, text }: Parts, index: number): boolean {
  const { rows, query } = search.reply();
  const { suggestion } = rows.at(index);
  const isJustPicked = text.kind() === 'held' || text.kind() === 'used';
  const hidesNewText =
    settings.multiple() && settings.canCreate() && choices.has(suggestion) && !isJustPicked;
  if (!query.trim() || (index === 0 && !settings.hideChosen() && !hidesNewText)) return false;

  const fitOf = fitTo(query, (each) => labelOf(settings, each));
  const fit = fitOf(suggestion);
  if (fit === WHOLE_LABEL) return false;
  if (hidesNewText) return true;
  const passedOver = settings.hideChosen() ? choices.list().slice(0, ROWS_TO_COMPARE) : [];
  for (let above = 0; above < index; above++)
    if (!rows.at(above).isCategory) passedOver.push(rows.at(above).suggestion);
  return passedOver.some((each) => fitOf(each) > fit);
}

function fitTo(query: string, labelOf: (each: Suggestion) => string): (each: Suggestion) => number {
  const key = labelKey(query);
  const words = foldText(query);
  return (each) => {
    const label = labelOf(each);
    if (labelKey(label) === key) return WHOLE_LABEL;
    const spaced = ` ${foldText(label)} `;
    if (words.length >= MIN_WORD_LENGTH && spaced.includes(` ${words} `)) return WHOLE_WORDS;
    return spaced.includes(` ${words}`) ? WORD_START : ELSEWHERE;
  };
}
