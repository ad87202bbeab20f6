/** Widgets that move focus among their items on the arrow keys. */
const COMPOSITES =
  '[role=menu],[role=menubar],[role=toolbar],[role=tablist],[role=tree],[role=grid],[role=treegrid]';

/** Keeps a key that was the field's from a menu or the like around the omnibox, which would move focus. */
export function keepFromComposite(event: KeyboardEvent, field: Element): void {
  const composite = field.closest(COMPOSITES);
  if (!composite) return;
  // A menu also jumps to an item on a letter, and closes or moves on the caret's keys.
  const isShortcut = event.ctrlKey || event.metaKey;
  const isForText = !isShortcut && !/^(Tab|Escape|Enter|ArrowUp|ArrowDown)$/.test(event.key);
  if (!event.defaultPrevented && !(isForText && composite.matches('[role=menu]'))) return;
  // It stops at the host, so that the app's listeners there still hear it.
  const stop = (arrived: Event) => (arrived === event ? event.stopPropagation() : undefined);
  (field.closest('ngc-omnibox') ?? field).addEventListener('keydown', stop, { once: true });
}
