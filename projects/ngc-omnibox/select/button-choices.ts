import { OmniboxController, OmniboxMissingValue } from 'ngc-omnibox';
import type { ItemReader } from './item-reader';

/** The choices in the order of the list, which does not depend on the order of the ticks. */
export function inListOrder(
  omnibox: OmniboxController,
  items: readonly unknown[],
  reader: ItemReader,
): readonly unknown[] {
  const chosen = omnibox.choices();
  if (chosen.length < 2) return chosen;
  const groups = new Map(items.map((item) => [reader.group(item), [] as unknown[]]));
  for (const item of items) if (omnibox.isChosen(item)) groups.get(reader.group(item))!.push(item);
  // A list may hold an item twice, as under "Popular" and again under "All".
  const byValue = new Map(chosen.map((each) => [reader.value(each), each]));
  const isSame = omnibox.compareWith();
  const choiceOf = (item: unknown) =>
    byValue.has(reader.value(item))
      ? byValue.get(reader.value(item))
      : chosen.find((each) => isSame?.(reader.value(each), reader.value(item)));
  return [...new Set([...[...groups.values()].flat().map(choiceOf), ...chosen])];
}

/** The choices that no row can untick. Of a server's, only the missing ones are known to have none. */
export function withoutRow(
  omnibox: OmniboxController,
  items: readonly unknown[] | undefined,
): readonly unknown[] {
  const chosen = omnibox.choices();
  if (omnibox.hideChosen() || (!items && omnibox.createChoice())) return chosen;
  const listed = chosen.length && items ? new Set(items) : undefined;
  return chosen.filter(
    (each) => each instanceof OmniboxMissingValue || listed?.has(each) === false,
  );
}
