import { ɵtraitsOf } from 'ngc-omnibox';
import type { Source } from '../answer';
import { propertyReader } from '../local/properties';

/** Gives the text of an item, where that is known. */
export type ItemText = (item: unknown) => string | undefined;

/** Reads an option that is a function or a property's name. Without one, no item has that text. */
export function optionalText(subject: string, option: unknown): ItemText {
  const read = option == null ? undefined : propertyReader<unknown>(subject, option);
  return (item) => asText(read?.(item));
}

/** An item's label: by the option, or else by its source. A string or a number is its own. */
export function labelReader(
  subject: string,
  option: unknown,
  source: Source | undefined,
): ItemText {
  const own = optionalText(subject, option ?? ɵtraitsOf(source)?.displayWith);
  return (item) => own(item) ?? (typeof item === 'object' ? undefined : asText(item));
}

function asText(text: unknown): string | undefined {
  return text == null ? undefined : String(text);
}
