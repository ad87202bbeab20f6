import type { Core } from '../controller/core';
import type { FieldElement } from '../controller/points';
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
}

interface Parts {
  terms: Terms;
  writer: Writer;
  /** Runs a command once the app has had time to write. */
  afterApp(command: () => void): void;
}

/**
 * Owns each Enter and Tab that is pressed while a pick waits for its rows. When those come, it takes
 * the later typing out of the field, presses the key and puts the typing back, so that the key meets
 * the text at which it was aimed. Its methods run within a command.
 */
export class HeldKeys {
  readonly #core: Core;
  readonly #parts: Parts;
  #keys: HeldKey[] = [];

  constructor(core: Core, parts: Parts) {
    this.#core = core;
    this.#parts = parts;
  }

  /** Has `take` wait for the list's next rows. The keys that are held meanwhile follow it. */
  waitForRows(take?: () => void): void {
    const { waits, search } = this.#core.state;
    this.#keys = [];
    waits.forRows('pick', () => this.#resume(take));
    search.flush();
  }

  /** Holds a key if a pick waits, and tells whether it has. */
  hold(press: LateKey): boolean {
    if (!this.#core.state.waits.has('pick')) return false;
    this.#keys.push({ press, offset: this.#field.selectionEnd ?? 0 });
    return true;
  }

  /** A key goes with the letter before it, when the user deletes that. */
  followEdit({ start }: TextChange): void {
    if (this.#keys.length) this.#keys = this.#keys.filter(({ offset }) => offset <= start);
  }

  get #field(): FieldElement {
    return this.#core.omnibox.fieldElement()!;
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
    return { text, keys: held.map(({ press, offset }) => ({ press, offset: offset - start })) };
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
    const [{ press }, ...later] = keys;
    const upToKey = this.#field.value.slice(0, this.#field.selectionEnd ?? 0);
    const rest = { text, keys: later };
    if (press() !== 'sent') return this.#goOn(rest);
    // The rest is the next message, for which the app will have emptied the field.
    this.#parts.afterApp(() => {
      const field = this.#core.omnibox.fieldElement();
      if (field) this.#goOn(rest, field.value.startsWith(upToKey) ? upToKey.length : 0);
    });
  }

  #goOn(rest: Typing, start?: number): void {
    this.#putBack(rest, start);
    if (rest.keys.length && !this.#core.state.waits.has('pick')) this.#resume();
  }

  #putBack({ text, keys }: Typing, start = this.#field.selectionEnd ?? 0): void {
    if (text) this.#parts.writer.retype(text, start);
    this.#keys = keys.map(({ press, offset }) => ({ press, offset: start + offset }));
  }
}
