import { effect } from '@angular/core';
import { Core, hear } from '../controller/core';
import type { FieldElement } from '../controller/points';
import { listen } from '../dom/listen';
import type { Terms } from './terms';
import type { TextChange } from './text-change';
import type { Writer } from './writer';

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

/** Typing that begins with one of these needs no space before it. */
const KEEPS_APART = /^[\s.,!?;)]/;

/**
 * Owns each Enter and Tab that is pressed while a pick waits for its rows. When those come, it takes
 * the later typing out of the field, presses the key and puts the typing back, so that the key meets
 * the text at which it was aimed. Its methods run within a command.
 */
export class HeldKeys {
  readonly #core: Core;
  readonly #parts: Parts;
  #keys: HeldKey[] = [];
  /** Whether a waiting key was the last thing typed, and may need a space after it. */
  #needsGap = false;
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

  /** Has `take` wait for the list's next rows. The keys that are held meanwhile follow it. */
  waitForRows(take?: () => void, { writesGap = false } = {}): void {
    this.#keys = [];
    this.#needsGap = writesGap;
    this.#wait(take);
    this.#core.state.search.flush();
  }

  /** Holds a key if a pick waits, and tells whether it has. */
  hold(press: LateKey): boolean {
    if (!this.#core.state.waits.has('pick')) return false;
    this.#keys.push({ press, offset: this.#field.selectionEnd ?? 0 });
    this.#needsGap = true;
    return true;
  }

  /** A key goes with its space or with the letter before it, when the user deletes that. */
  followEdit({ start }: TextChange): void {
    const stays = ({ offset, hasSpace }: HeldKey) => offset + (hasSpace ? 1 : 0) <= start;
    if (this.#keys.length) this.#keys = this.#keys.filter(stays);
    this.#needsGap = false;
    if (this.#sent) this.#sent.text = this.#field.value;
  }

  /** The app has written a text. If that was late in emptying the box, the next message comes back. */
  followWrite(written: string): void {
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
    if (!this.#needsGap || !isTyped || !state.waits.has('pick')) return;
    if (KEEPS_APART.test(data ?? '')) return;
    const key = this.#keys.at(-1);
    this.#needsGap = false;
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
      this.waitForRows();
      return this.#putBack({ text, keys });
    }
    const [{ press, hasSpace }, ...later] = keys;
    const upToKey = this.#field.value.slice(0, this.#field.selectionEnd ?? 0);
    const withSpace = { text, keys: later };
    const rest = hasSpace ? { text: text.slice(1), keys: shifted(later, -1) } : withSpace;
    const before = this.#field.value;
    if (press() !== 'sent') return this.#goOn(this.#field.value === before ? withSpace : rest);
    // The rest is the next message, for which the app may have emptied the field by then.
    this.#afterAppIfThere(() => {
      if (!this.#field.value.startsWith(upToKey)) return this.#goOn(rest, 0);
      // A further Enter would send this message again.
      this.#sent = { message: upToKey, text: upToKey, keys: rest.keys, time: Date.now() };
      this.#putBack({ text, keys: [] }, upToKey.length);
    });
  }

  #afterAppIfThere(command: () => void): void {
    this.#parts.afterApp(() => this.#core.omnibox.fieldElement() && command());
  }

  #goOn(rest: Typing, start?: number): void {
    this.#putBack(rest, start);
    if (rest.keys.length && !this.#core.state.waits.has('pick')) this.#resume();
  }

  #putBack({ text, keys }: Typing, start = this.#field.selectionEnd ?? 0): void {
    if (text) this.#parts.writer.retype(text, start);
    this.#keys = shifted(keys, start);
    this.#needsGap ||= keys.at(-1)?.offset === text.length;
  }
}

function shifted(keys: readonly HeldKey[], by: number): HeldKey[] {
  return keys.map((key) => ({ ...key, offset: Math.max(key.offset + by, 0) }));
}
