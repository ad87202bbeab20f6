import { signal } from '@angular/core';
import type { OmniboxMention } from '../controller/term';
import { MAX_ECHOES } from '../state/edits';
import { contentOf } from '../state/identity';
import { MentionHistory } from './mention-history';
import { allMoved, TextChange } from './text-change';

type List = readonly OmniboxMention[];

/** Scripts such as Korean and Japanese join a further word to a name, so theirs do not count. */
const LETTER = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}\p{N}]/u;

/** What joins a further part to a name, as in Ann-Marie, ann_b and 1.2.1. */
const JOINER = /^(?:[-‐‑_]|\.(?=\p{N}))/u;

/** Owns the picks that stand whole in the text, in its order. */
export class Mentions {
  readonly #standing = signal<List>([], { equal: isSameList });
  readonly standing = this.#standing.asReadonly();
  readonly history = new MentionHistory();
  /** These also have the ones that run on into a longer word, as Ann does in Anna, for as long as they do. */
  #intact: List = [];
  /** What the app holds, as far as is known. */
  #heard: List = [];
  /** What the app was told and has not written back, oldest first. */
  #unechoed: List[] = [];
  /** The app's mentions for a text that it has yet to write. */
  #early?: List;
  /** Whether the user has left the text as the app wrote it. */
  #isAppsText = false;

  /** Whether a place in the text is within a mention. */
  cover(offset: number): boolean {
    return this.standing().some(({ start, end }) => start <= offset && offset < end);
  }

  /** The user has edited the text. */
  edit(text: string, change: TextChange, inputType?: string): void {
    const earlier = this.history.seek(text, inputType);
    this.#early = undefined;
    this.#isAppsText = false;
    this.#set(earlier ? intactIn(text, earlier) : allMoved(this.#intact, change), text);
    if (!earlier) this.history.add(text, this.#intact);
  }

  add(mention: OmniboxMention, text: string): void {
    const others = this.#intact.filter(
      ({ start, end }) => end <= mention.start || start >= mention.end,
    );
    this.#set(
      [...others, mention].sort((a, b) => a.start - b.start),
      text,
    );
    this.history.amend(this.#intact);
  }

  /** The app has written a text. */
  writeText(text: string): void {
    this.#isAppsText = true;
    this.#set(intactIn(text, this.#early ?? this.#intact), text);
    if (this.#intact.length) this.#early = undefined;
    this.history.restart(text, this.#intact);
  }

  /** The app has written mentions. A slow store's echo of earlier ones changes nothing. */
  write(mentions: List, text: string): void {
    const echo = this.#unechoed.findIndex((told) => isEcho(told, mentions));
    const intact = intactIn(text, mentions);
    this.#unechoed.splice(0, echo + 1);
    if (intact.length < mentions.length) this.#early = mentions;
    else if (echo < 0) this.#early = undefined;
    // A draft that was left before its store had answered brings those very mentions back.
    const belongsToText =
      this.#isAppsText && intact.length > 0 && intact.length === mentions.length;
    if (echo >= 0 && !belongsToText) return;
    this.#heard = intact.length < mentions.length ? mentions : intact;
    this.#set(intact, text);
    this.history.amend(intact);
  }

  get hasNews(): boolean {
    return !isSameList(this.#heard, this.standing());
  }

  /** The mentions, for the app. */
  tell(): OmniboxMention[] {
    this.#heard = this.standing();
    this.#unechoed = [...this.#unechoed.slice(-MAX_ECHOES), this.#heard];
    return [...this.#heard];
  }

  #set(intact: List, text: string): void {
    this.#intact = intact;
    this.#standing.set(intact.filter(({ end }) => !runsOn(text, end)));
  }
}

/** Whether the name that ends here is only the start of a longer one. */
function runsOn(text: string, end: number): boolean {
  // Every mention is asked on each key, and nearly all are followed by a space.
  if (text[end] === ' ') return false;
  const next = JOINER.test(text.slice(end, end + 2)) ? end + 1 : end;
  return LETTER.test(text.charAt(next)) && LETTER.test(text.charAt(end - 1));
}

/** Those that a text holds in their places, in order and apart. */
function intactIn(text: string, mentions: List): List {
  const holds = (each: OmniboxMention) =>
    each?.start >= 0 &&
    each.end - each.start === each.text?.length &&
    !!each.text &&
    text.startsWith(each.text, each.start);
  const standing: OmniboxMention[] = [];
  for (const each of mentions.filter(holds).sort((a, b) => a.start - b.start)) {
    if (each.start >= (standing.at(-1)?.end ?? 0)) standing.push(each);
  }
  return standing;
}

function isSameList(a: List, b: List): boolean {
  return a === b || (a.length === b.length && a.every((each, at) => each === b[at]));
}

/** A store may give copies back. */
function isEcho(told: List, written: List): boolean {
  const isCopy = (each: OmniboxMention, at: number) =>
    each === written[at] ||
    (each.start === written[at]?.start && contentOf(each) === contentOf(written[at]));
  return told.length === written.length && told.every(isCopy);
}
