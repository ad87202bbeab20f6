import type { Combobox } from '../state/combobox';

/** Makes free tags of text, through the app's `createChoice`. */
export class Tags<T> {
  readonly #box: Combobox<T>;

  constructor(box: Combobox<T>) {
    this.#box = box;
  }

  get isOn(): boolean {
    const { omnibox } = this.#box;
    return omnibox.multiple() && !!omnibox.createChoice() && !this.#box.isLocked();
  }

  /** Takes each piece of typed text that a separator has ended. Tells whether there was any. */
  takeEnded(text: string, event?: Event): boolean {
    const pieces = this.isOn ? this.#split(text) : [];
    if (pieces.length > 1) this.#add(pieces.slice(0, -1), pieces.at(-1)!.trimStart(), event);
    return pieces.length > 1;
  }

  /** Takes the whole query. Tells whether there was any. */
  takeQuery(event: Event): boolean {
    const query = this.isOn ? this.#box.draft.query().trim() : '';
    if (query) this.#add(this.#split(query), '', event);
    return !!query;
  }

  /** Takes a pasted list from the clipboard, since an input would flatten its lines. */
  takePasted(event: ClipboardEvent, field: HTMLInputElement | HTMLTextAreaElement): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!this.isOn || this.#split(pasted).length < 2) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = field;
    const [before, after] = [
      value.slice(0, selectionStart ?? undefined),
      value.slice(selectionEnd ?? Infinity),
    ];
    this.#add(this.#split(before + pasted + after), '', event);
  }

  #split(text: string): string[] {
    let pieces = text.split(/[\r\n\t]/);
    for (const separator of this.#box.omnibox.separators()) {
      if (separator) pieces = pieces.flatMap((piece) => piece.split(separator));
    }
    return pieces;
  }

  /** Makes a choice of each piece. The refused ones stay in the field, followed by `rest`. */
  #add(pieces: string[], rest: string, event?: Event): void {
    const box = this.#box;
    const { omnibox, picker } = box;
    const separator = omnibox.separators()[0] ?? ' ';
    const left = new Set(pieces.map((piece) => piece.trim()).filter(Boolean));
    const remainder = () => [...left, rest].filter(Boolean).join(separator);
    const show = () => (remainder() ? box.search(remainder()) : picker.finish(true));

    // The app may hold a tag back. When it lets it through, its text goes, unless the user has typed on.
    let isLater = false;
    for (const piece of [...left]) {
      const choice = omnibox.createChoice()?.(piece) as T | null | undefined;
      if (choice == null) continue;
      picker.add(choice, event, () => {
        const isUntouched = isLater && box.draft.query() === remainder();
        left.delete(piece);
        if (isUntouched) show();
      });
    }
    isLater = true;
    show();
  }
}
