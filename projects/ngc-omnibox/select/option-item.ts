/** What is read of an `<ngc-option>`. */
export interface Option {
  readonly content: HTMLElement;
  readonly home: HTMLElement;
  readonly group: { label(): string | null | undefined; disabled(): boolean } | null;
  disabled(): boolean;
  label(): string;
  isPlain(): boolean;
  stored(): unknown;
}

/** An option with one of its values. Under `track $index`, one option stands for another item after each change. */
export class OptionItem {
  #label = '';

  constructor(
    readonly option: Option,
    readonly value: unknown,
  ) {}

  /** The option's text, for as long as it has this value. */
  label(): string {
    if (Object.is(this.option.stored(), this.value)) this.#label = this.option.label();
    return this.#label;
  }
}
