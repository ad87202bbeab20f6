import { computed } from '@angular/core';
import { OmniboxMissingValue } from 'ngc-omnibox';
import { OptionItem } from './option-item';
import type { Maybe } from './types';

type Property = Maybe<string | ((item: never) => unknown)>;

interface Inputs {
  itemLabel(): Property;
  itemValue(): unknown;
  itemGroup(): Property;
  itemDisabled(): Property;
}

/** Reads what a select needs of an item, whether that is the app's own or an `<ngc-option>`. */
export class ItemReader {
  readonly #inputs: Inputs;
  /** An object has no text of its own to show once its option has gone. */
  readonly #optionLabels = new WeakMap<object, string>();

  /** One signal, since Angular notes each turn between two, which an index would make for every item. */
  readonly #labelling: () => { property: Property };

  constructor(inputs: Inputs, revision: () => number) {
    this.#labelling = computed(() => ({ property: inputs.itemLabel(), revision: revision() }));
    this.#inputs = inputs;
  }

  /** A text or a number is its own label, also as a tag among objects. */
  readonly label = (item: unknown): string => {
    if (item instanceof OptionItem) return this.#labelOfOption(item);
    const own = typeof item === 'object' ? this.#optionLabels.get(item!) : item;
    return String(read(this.#labelling().property, item) ?? own ?? '');
  };

  /** It is called for each item in search of a value, so it reads no input. */
  readonly valueReader = computed(() => {
    const property = this.#inputs.itemValue() as Property;
    return (item: unknown): unknown => {
      if (item instanceof OptionItem || item instanceof OmniboxMissingValue) return item.value;
      const isOwnValue = !property || (typeof property === 'string' && typeof item !== 'object');
      return isOwnValue ? item : read(property, item);
    };
  });

  readonly value = (item: unknown): unknown => this.valueReader()(item);

  readonly group = (item: unknown): string =>
    String(
      (item instanceof OptionItem
        ? item.option.group?.label()
        : read(this.#inputs.itemGroup(), item)) ?? '',
    );

  readonly isDisabled = (item: unknown): boolean => {
    if (item instanceof OptionItem)
      return item.option.disabled() || !!item.option.group?.disabled();
    return !(item instanceof OmniboxMissingValue) && !!read(this.#inputs.itemDisabled(), item);
  };

  /** What the app knows as the item. For a value that no item has, that is the value, if values are items. */
  forApp(item: unknown): { item: unknown } | undefined {
    if (item instanceof OptionItem) return { item: item.value };
    if (!(item instanceof OmniboxMissingValue)) return { item };
    return this.#inputs.itemValue() ? undefined : { item: item.value };
  }

  #labelOfOption(item: OptionItem): string {
    if (Object(item.value) === item.value)
      this.#optionLabels.set(item.value as object, item.label());
    return item.label();
  }
}

function read(property: Property, item: unknown): unknown {
  if (typeof property === 'function') return property(item as never);
  const hasIt = property && typeof item === 'object';
  return hasIt ? (item as Record<string, unknown> | null)?.[property] : undefined;
}
