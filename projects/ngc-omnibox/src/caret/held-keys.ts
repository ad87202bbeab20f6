import { effect } from '@angular/core';
import { Core, hear } from '../controller/core';
import type { FieldElement } from '../controller/points';
import { listen } from '../dom/listen';
import type { Suggestion } from '../state/rows';
import type { Terms } from './terms';
import type { TextChange } from './text-change';
import { KEEPS_APART, Writer } from './writer';

/** Does what a key does, and tells whether that has sent the text. */
export type LateKey = () => 'sent' | undefined;

/** What the user typed behind a waiting pick, from the first held key on. */
interface Typing {
  text: string;
  /** Each with the place in that text at which it was pressed. */
  keys: HeldKey[];
}

interface HeldKey {
  press: LateKey;
  offset: number;
  /** Whether a space at that offset stands in for it. */
  hasSpace?: boolean;
}

interface Parts {
  terms: Terms;
  writer: Writer;
  /** Runs a command once the app has had time to write. */
  afterApp(command: () => void): void;
}

/** Milliseconds within which an app that empties the box does so because of the message it was sent. */
const SENDING = 2000;

/**
 * Owns the keys that are pressed while a pick waits for its rows. When those come, it takes
 * the later typing out of the field, presses the key and puts the typing back, so that the key meets
 * the text at which it was aimed. Its methods run within a command.
 */
export class HeldKeys {
  readonly #core: Core;
  readonly #parts: Parts;
  #keys: HeldKey[] = [];
  /** What the user did last. A `divider` is a waiting key that keeps two words apart. */
  #last: 'divider' | 'key' | 'typing' = 'typing';
  /** The length of the text that the app has last written. */
  #written = 0;
  /** Whether the rows have come, and only a composition holds the pick up. */
  #isDue = false;
  /** A message that is still in the box, with the keys that were held behind it. */
  #sent?: { message: string; text: string; keys: HeldKey[]; time: number };

  constructor(core: Core, parts: Parts) {
    this.#core = core;
    this.#parts = parts;
    const { omnibox, state } = core;
    hear('commandEnded', () => {
      if (this.#mayGoOn()) parts.afterApp(() => this.#mayGoOn() && state.waits.resume());
    });
    effect((onCleanup) => {
      const field = omnibox.fieldElement();
      if (field) onCleanup(listen(field, { beforeinput: (event) => this.#keepApart(event) }));
    });
  }

  /** Has the pick of a row wait for the list's next rows. The keys that are held meanwhile follow it. */
  waitToPick(row: Suggestion, take: () => undefined): void {
    const { end = 0, gap, goesOn } = this.#parts.writer.replacementFor(row) ?? {};
    const offset = this.#field.selectionEnd ?? 0;
    // What is typed in the midst of the text that the pick replaces must first be taken out.
    const reachesOn = /\S/.test(this.#field.value.slice(offset, end));
    this.#keys = reachesOn ? [{ press: take, offset }] : [];
    this.#last = gap && !goesOn ? 'divider' : 'key';
    this.#wait(reachesOn ? undefined : take);
    this.#core.state.search.flush();
  }

  /** Holds Enter or Tab if a pick waits, and tells whether it has. */
  hold(press: LateKey): boolean {
    return this.#hold(press, 'divider');
  }

  /** Once the user has gone on, an arrow is not meant for the rows that show. */
  holdArrow(press: LateKey): boolean {
    const hasGoneOn = this.#last === 'typing' || this.#keys.length > 0;
    return hasGoneOn && this.#hold(press, 'typing');
  }

  /** Straight after a waiting key, Backspace is meant for the space or the line that it will write. */
  holdBackspace(): boolean {
    const press = () => {
      const end = this.#field.selectionEnd ?? 0;
      if (/\s/.test(this.#field.value.charAt(end - 1)))
        this.#parts.writer.erase({ start: end - 1, end });
      return undefined;
    };
    return this.#last === 'divider' && this.#hold(press, 'typing');
  }

  /** A key goes with its space or with the letter before it, when the user deletes that. */
  followEdit({ start }: TextChange): void {
    const stays = ({ offset, hasSpace }: HeldKey) => offset + (hasSpace ? 1 : 0) <= start;
    if (this.#keys.length) this.#keys = this.#keys.filter(stays);
    this.#last = 'typing';
    if (this.#sent) this.#sent.text = this.#field.value;
  }

  /** The app has written a text. If that was late in emptying the box, the next message comes back. */
  followWrite(written: string): void {
    this.#written = written.length;
    if (!this.#sent) return;
    const { message, text, keys, time } = this.#sent;
    this.#sent = undefined;
    if (written || Date.now() - time > SENDING || !text.startsWith(message)) return;
    const rest = text.slice(message.length).replace(/^ /, '');
    const kept = keys.filter(({ offset }) => offset <= rest.length);
    this.#afterAppIfThere(() => this.#goOn({ text: rest, keys: kept }, 0));
  }

  get #field(): FieldElement {
    return this.#core.omnibox.fieldElement()!;
  }

  #hold(press: LateKey, kind: 'divider' | 'typing'): boolean {
    if (!this.#core.state.waits.has('pick')) return false;
    this.#keys.push({ press, offset: this.#field.selectionEnd ?? 0 });
    this.#last = kind;
    return true;
  }

  /** Writing would break off a composition, so the pick waits for its end too. */
  #wait(take?: () => void): void {
    const { waits, text } = this.#core.state;
    const onRows = () => {
      if (text.isComposing()) this.#wait(take);
      this.#isDue = text.isComposing();
      if (!this.#isDue) this.#resume(take);
    };
    waits.forRows('pick', onRows, () => (this.#isDue = false));
  }

  #mayGoOn(): boolean {
    return this.#isDue && !this.#core.state.text.isComposing();
  }

  /** A key that waits has written nothing, so a space stands in for it. Words then stay apart, whatever comes of it. */
  #keepApart({ inputType, data }: InputEvent): void {
    const { state } = this.#core;
    // An input method would lose its place.
    const isTyped = inputType === 'insertText' && !state.text.isComposing();
    if (this.#last !== 'divider' || !isTyped || !state.waits.has('pick')) return;
    if (KEEPS_APART.test(data ?? '')) return;
    const key = this.#keys.at(-1);
    this.#last = 'typing';
    state.run(() => this.#parts.writer.retype(' ', this.#field.selectionEnd ?? 0));
    if (key) key.hasSpace = true;
  }

  #resume(take?: () => void): void {
    const typing = this.#takeOut();
    take?.();
    if (typing) this.#pressFirst(typing);
    else this.#parts.terms.follow('passing');
  }

  #takeOut(): Typing | undefined {
    const held = this.#keys.splice(0);
    if (!held.length) return undefined;
    const start = held[0].offset;
    const end = Math.max(this.#field.selectionEnd ?? 0, start);
    const text = this.#field.value.slice(start, end);
    if (text) this.#parts.writer.erase({ start, end });
    return { text, keys: shifted(held, -start) };
  }

  #pressFirst({ text, keys }: Typing): void {
    const { list, search } = this.#core.state;
    this.#parts.terms.follow('typing');
    // The key may have been aimed at a term of its own, whose rows have had no chance to show.
    search.flush();
    if (list.isOpen() && search.isStale()) {
      this.#wait();
      return this.#putBack({ text, keys });
    }
    const [{ press, hasSpace }, ...later] = keys;
    const upToKey = this.#field.value.slice(0, this.#field.selectionEnd ?? 0);
    const withSpace = { text, keys: later };
    const rest = hasSpace ? { text: text.slice(1), keys: shifted(later, -1) } : withSpace;
    const before = this.#field.value;
    this.#written = 0;
    if (press() !== 'sent') return this.#goOn(this.#field.value === before ? withSpace : rest);
    // The rest is the next message, for which the app may have emptied the field by then.
    this.#afterAppIfThere(() => {
      const isKept = !!upToKey && this.#field.value.startsWith(upToKey);
      if (!isKept) return this.#goOn(rest, this.#written);
      // A further Enter would send this message again.
      this.#sent = { message: upToKey, text: upToKey, keys: rest.keys, time: Date.now() };
      this.#putBack({ text, keys: [] }, upToKey.length);
    });
  }

  #afterAppIfThere(command: () => void): void {
    this.#parts.afterApp(() => this.#core.omnibox.fieldElement() && command());
  }

  /** Puts the typing back as far as the next key, and presses that. */
  #goOn({ text, keys }: Typing, start?: number): void {
    if (!keys.length || this.#core.state.waits.has('pick'))
      return this.#putBack({ text, keys }, start);
    const [{ offset }] = keys;
    const caret = this.#field.selectionEnd ?? 0;
    // The user may have typed on while the app was being waited for.
    const later = this.#field.value.slice(start ?? caret, caret);
    if (later) this.#parts.writer.erase({ start: caret - later.length, end: caret });
    this.#putBack({ text: text.slice(0, offset), keys: [] });
    this.#pressFirst({ text: text.slice(offset) + later, keys: shifted(keys, -offset) });
  }

  #putBack({ text, keys }: Typing, start = this.#field.selectionEnd ?? 0): void {
    const last = this.#last;
    if (text) this.#parts.writer.retype(text, start);
    this.#keys = shifted(keys, start);
    if (keys.at(-1)?.offset === text.length) this.#last = last;
  }
}

function shifted(keys: readonly HeldKey[], by: number): HeldKey[] {
  return keys.map((key) => ({ ...key, offset: Math.max(key.offset + by, 0) }));
}
