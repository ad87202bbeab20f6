import type { Entry } from './choices';
import { isSameValue } from './identity';
import type { Settings } from './settings';

/** No echo is expected to come later than this many changes. */
const MAX_ECHOES = 100;

/** Owns what the present spell of typing has done to the value. */
export class Edits {
  /** What was chosen when the typing began, which an undo may bring back. */
  #before?: Entry;
  /** The values that the typing made, oldest first, which the app may yet write back. */
  #unechoed: unknown[] = [];
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get before(): Entry | undefined {
    return this.#before;
  }

  begin(before: Entry | undefined): void {
    this.#before = before;
  }

  note(value: unknown): void {
    this.#unechoed = [...this.#unechoed.slice(-MAX_ECHOES), value];
  }

  /** Whether the typing made this value. Echoes come in order, so earlier ones are given up. */
  takeEcho(value: unknown): boolean {
    const written = [value].flat();
    const index = this.#unechoed.findIndex((made) => {
      const parts = [made].flat();
      const isSame = (part: unknown, at: number) => isSameValue(this.#settings, part, written[at]);
      return parts.length === written.length && parts.every(isSame);
    });
    this.#unechoed.splice(0, index + 1);
    return index >= 0;
  }

  end(): void {
    this.#before = undefined;
    this.#unechoed = [];
  }
}
