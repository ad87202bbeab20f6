/** More labels than this are counted, and not read out, as in the English messages. */
const MAX_LABELS = 10;

/** A text for each plural category of a language. `#` stands for the number. */
type Forms<Category extends Intl.LDMLPluralRule> = Record<Category | 'other', string>;

/**
 * The numbers, plurals and lists of a language. `Category` names its plural categories besides
 * `other`, so that a message which lacks a form does not compile.
 *
 * Mark each `new Grammar` as pure, and make no other call at the top level of a language's file.
 * Otherwise every app would ship that language.
 */
export class Grammar<Category extends Intl.LDMLPluralRule = never> {
  readonly #locale: string;
  // They are made when first used, since loading a language's data would delay the app's start.
  #numbers?: Intl.NumberFormat;
  #plurals?: Intl.PluralRules;
  #lists?: Intl.ListFormat;
  #shortLists?: Intl.ListFormat;

  constructor(locale: string) {
    this.#locale = locale;
  }

  number(value: number): string {
    this.#numbers ??= new Intl.NumberFormat(this.#locale);
    return this.#numbers.format(value);
  }

  plural(count: number, forms: Forms<Category>): string {
    this.#plurals ??= new Intl.PluralRules(this.#locale);
    // A later browser may know a further category, as happened with `many` in French.
    const form = forms[this.#plurals.select(count) as Category] ?? forms.other;
    return form.replace('#', this.number(count));
  }

  /** The language's most compact list, for labels that are shown where there is little room. */
  shortList(labels: readonly string[]): string {
    this.#shortLists ??= new Intl.ListFormat(this.#locale, { style: 'narrow' });
    return this.#shortLists.format(labels);
  }

  /** The labels, or their count if they are too many to read out. */
  listOrCount(labels: readonly string[], forms: Forms<Category>): string {
    return labels.length > MAX_LABELS ? this.plural(labels.length, forms) : this.#list(labels);
  }

  /** The count, and after `colon` the labels, unless they are too many to read out. */
  countAndList(labels: readonly string[], forms: Forms<Category>, colon = ': '): string {
    const count = this.plural(labels.length, forms);
    const isReadOut = labels.length > 0 && labels.length <= MAX_LABELS;
    return isReadOut ? count + colon + this.#list(labels) : count;
  }

  #list(labels: readonly string[]): string {
    this.#lists ??= new Intl.ListFormat(this.#locale);
    return this.#lists.format(labels);
  }
}
