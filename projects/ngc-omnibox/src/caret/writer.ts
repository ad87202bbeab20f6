import type { Core } from '../controller/core';
import type { FieldElement } from '../controller/points';
import type { Listing, Replacement, Span } from '../controller/term';
import { propose } from '../state/commands/picking';
import type { Cause } from '../state/events';
import type { Suggestion } from '../state/rows';
import type { CaretSpeech } from './caret-speech';
import type { Mentions } from './mentions';
import { endComposition, placeCaret, replaceText, roomFor } from './replace-text';
import type { Arrival, Terms } from './terms';
import { changeBetween, moved } from './text-change';
import type { WholeText } from './whole-text';

interface Parts {
  terms: Terms;
  mentions: Mentions;
  whole: WholeText;
  speech: CaretSpeech;
}

/** A name that stands in the text is among the best matches for its own first letters. */
const COMPARED_ROWS = 50;

/** Typing that begins with one of these needs no space before it. */
export const KEEPS_APART = /^[\s.,!?;)]/;

/** Writes picks, and the app's own texts, into the field. Its methods run within a command. */
export class Writer {
  /** True while the field tells of what is being written, which is not yet a term to search for. */
  isWriting = false;
  readonly #core: Core;
  readonly #parts: Parts;

  constructor(core: Core, parts: Parts) {
    this.#core = core;
    this.#parts = parts;
  }

  pick(row: Suggestion, cause: Cause): void {
    const { omnibox, state } = this.#core;
    const { terms, speech } = this.#parts;
    const field = omnibox.fieldElement();
    const label = omnibox.labelOf(row);
    const [found, before] = [terms.found(), terms.foundIn];
    const replacement = this.replacementFor(row);
    if (ngDevMode && found && !replacement) warnOfRowWithoutText();
    if (!field || !found || !replacement || !this.#confirmRoom(field, replacement)) return;
    if (replacement.goesOn) return this.#write(field, replacement, 'asking');

    const leavesWords = !!found.term.prefix && replacement.end < found.term.end;
    propose(state, { kind: 'choose', choice: row, cause }, () => {
      // The user may have written on while the pick waited or was held back, also before the space that it would take in.
      const change = changeBetween(before, field.value);
      const withOwnGap = { ...replacement, end: Math.min(replacement.end, found.term.end) };
      const current = moved(replacement, change) ?? moved(withOwnGap, change);
      if (!current || !this.#confirmRoom(field, current)) return;
      const hasWrittenOn = field.value !== before || leavesWords;
      const userCaret = hasWrittenOn ? selectionIn(field) : undefined;
      // The user's own space or full stop may follow by now.
      const gap =
        userCaret &&
        KEEPS_APART.test(field.value.charAt(current.end)) &&
        current.end === change.start
          ? ''
          : current.gap;
      this.#write(field, { ...current, gap }, userCaret ? 'typing' : 'finishing', userCaret);
      speech.sayWritten(label || current.text);
    });
  }

  /** What a pick of the row would write now. */
  replacementFor(row: Suggestion): Replacement | undefined {
    const found = this.#parts.terms.found();
    const label = this.#core.omnibox.labelOf(row);
    return found?.replacementFor(row, label, this.#listing(found.sought));
  }

  /** A text that begins a term gets the spaces that it needs to be one. */
  insert(text: string): void {
    const { omnibox, state } = this.#core;
    const field = omnibox.fieldElement();
    if (!text || !field || field.selectionStart === null || state.settings.isLocked()) return;
    const span = selectionIn(field);
    const begun = (lead: string) => {
      const upToCaret = field.value.slice(0, span.start) + lead + text.trimEnd();
      const term = this.#parts.terms.syntax()?.termAt(upToCaret, upToCaret.length)?.term;
      return term?.start === span.start + lead.length && (term.prefix ?? term.field)
        ? term
        : undefined;
    };
    const lead = !begun('') && begun(' ') ? ' ' : '';
    const runsOn =
      !!begun(lead)?.field && /^\S\S/.test(text.slice(-1) + field.value.charAt(span.end));
    const replacement = { ...span, text: lead + text, gap: runsOn ? ' ' : '', goesOn: true };
    if (this.#confirmRoom(field, replacement))
      this.#write(field, replacement, begun(lead) ? 'asking' : 'passing');
  }

  /** Takes a span out of the text. The term and its list stay as they are. */
  erase(span: Span): void {
    const field = this.#core.omnibox.fieldElement()!;
    this.isWriting = true;
    replaceText(field, span, '');
    this.isWriting = false;
    // Chromium leaves the caret before a line break that has become the last.
    placeCaret(field, { start: span.start, end: span.start });
  }

  /** Puts a text in as the user's own typing. A caret further on stays with its letters. */
  retype(text: string, start: number): void {
    const field = this.#core.omnibox.fieldElement()!;
    const caret = Math.max(selectionIn(field).end, start) + text.length;
    replaceText(field, { start, end: start }, text);
    placeCaret(field, { start: caret, end: caret });
  }

  /** With no rows, the pick is the app's own, and is meant for the term as it stands. */
  #listing(soughtNow: string): Listing {
    const { omnibox, state } = this.#core;
    const { rows, query } = state.search.reply();
    const labels = Array.from({ length: Math.min(rows.length, COMPARED_ROWS) }, (_, index) =>
      rows.at(index),
    )
      .filter(({ isCategory }) => !isCategory)
      .map(({ suggestion }) => omnibox.labelOf(suggestion));
    return { sought: rows.length ? query : soughtNow, labels };
  }

  #confirmRoom(field: FieldElement, replacement: Replacement): boolean {
    if (field.readOnly || field.disabled) return false;
    const fits = replacement.text.length <= roomFor(field, replacement);
    if (!fits) this.#parts.speech.sayTooLong(replacement.text.trim());
    return fits;
  }

  #write(field: FieldElement, replacement: Replacement, arrival: Arrival, userCaret?: Span): void {
    const { focus, text: fieldText } = this.#core.state;
    const { terms, mentions, whole } = this.#parts;
    const { start, end, gap, goesOn, mention } = replacement;
    const text = replacement.text.replace(/\r\n?|\n/g, field.localName === 'input' ? ' ' : '\n');
    const written = (text + gap).slice(0, roomFor(field, replacement));
    const caret = start + (goesOn ? text : written).length;
    const change = { start, end, growth: written.length - (end - start) };

    focus.returnToField();
    focus.fulfil(() => field.focus({ preventScroll: true }));
    this.isWriting = true;
    if (fieldText.isComposing()) endComposition(field);
    replaceText(field, replacement, written);
    this.isWriting = false;
    fieldText.endComposing();
    placeCaret(field, (userCaret && moved(userCaret, change)) ?? { start: caret, end: caret });

    whole.catchUp({ isWritten: false });
    if (mention) mentions.add({ ...mention, text, start, end: start + text.length }, whole.text);
    terms.follow(arrival);
  }
}

function selectionIn(field: FieldElement): Span {
  return { start: field.selectionStart ?? 0, end: field.selectionEnd ?? 0 };
}

function warnOfRowWithoutText(): void {
  console.warn(
    'ngc-omnibox: the row that was picked has no text to write. Give its source a "label", or bind [displayWith].',
  );
}
