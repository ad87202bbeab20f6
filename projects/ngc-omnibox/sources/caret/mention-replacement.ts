import type { ɵFoundTerm, ɵReplacement } from 'ngc-omnibox';
import { completionOf } from '../wrap-rows';
import { gapAt } from './gap';
import type { ItemText } from './item-text';
import type { MentionTerm, PrefixRules } from './mention-syntax';
import type { MentionRow } from './mention-types';
import { lengthOfName, lengthOfTail } from './name-extent';

type Listing = Parameters<ɵFoundTerm['replacementFor']>[2];

/** A term, with the text and the caret where it was found. */
export interface TermInText extends MentionTerm<PrefixRules & { readonly insert: ItemText }> {
  text: string;
  caret: number;
  /** The term was typed in front of the word that follows the caret. */
  isApart?: boolean;
}

/** No more than this of the text after the caret can be the rest of a name. */
const LONGEST_TAIL = 200;

const CLINGS_TO_NAME = /[.,!?;:)\]}'’"”»…。、」،؛؟।]/;

/** What a pick of a row writes, and over what. */
export function replacementFor(
  row: MentionRow | null,
  term: TermInText,
  listing: Listing,
): ɵReplacement | undefined {
  const { rules, start, text } = term;
  const { prefix, close = '' } = rules;
  if (row?.prefix !== prefix) return undefined;
  const completion = completionOf(row);
  if (completion !== undefined)
    return { start, end: term.end, text: completion, gap: '', goesOn: true };
  const written = rules.insert(row.value) ?? prefix + row.label + close;
  if (!written) return undefined;
  const end = endOfName(row, term, listing);
  const meetsPunctuation = end !== term.end && CLINGS_TO_NAME.test(text.charAt(end));
  const needsGap = !close && !/\s$/.test(written) && !meetsPunctuation;
  const ending = needsGap ? gapAt(text, end) : { end, gap: '' };
  return { start, ...ending, text: written, mention: { prefix, value: row.value } };
}

/** The name may end before the caret, where the user has written on, or after it, as in a correction. */
function endOfName(row: MentionRow, term: TermInText, listing: Listing): number {
  const { rules, query, text, caret, end, isApart } = term;
  if (end > caret) return end;
  const earlier = listing.sought.slice(rules.prefix.length);
  const rest = query === earlier ? '' : query.slice(lengthOfName(query, earlier, row.label));
  if (rest.trim()) return caret - rest.length;

  const [after] = text.slice(caret, caret + LONGEST_TAIL).split('\n');
  // The name that stands there may be that of another row than the one that takes its place.
  const labels = isApart || !/^\S/.test(after) ? [row.label] : [row.label, ...listing.labels];
  return caret + Math.max(...labels.map((label) => lengthOfTail(query, after, label, isApart)));
}
