import type { Entry } from './entry';
import { isSameValue } from './identity';
import type { Settings } from './settings';

/** No echo is expected to come later than this many changes. */
export const MAX_ECHOES = 100;

/** Owns what the present spell of typing has done to the value. */
export class Edits {
  /** What was chosen when the typing began, which an undo may bring back. */
  #before?: { entry: Entry | undefined; label: string };
  /** The values that the typing made, oldest first, which the app may yet write back. */
  #unechoed: unknown[] = [];
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  begin(entry: Entry | undefined, label: string): void {
    this.#before = { entry, label };
  }

  /** The choice that the typing began from, if the text is its label of that time again. */
  returnsTo(text: string): Entry | undefined {
    const { entry, label } = this.#before ?? {};
    // An input drops a label's line breaks.
    const isLabel = text === label || text === label?.replace(/[\r\n]/g, '');
    return isLabel && entry?.kind === 'choice' ? entry : undefined;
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
