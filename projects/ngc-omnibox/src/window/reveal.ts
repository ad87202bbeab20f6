import type { RowView } from './row-view';
import type { Viewport } from './viewport';

/** Scrolls a rendered row into view, clear of its groups' sticky headers. */
export function reveal<T>(
  view: Viewport,
  rows: Map<number, RowView<T>>,
  index: number,
  alignToTop: boolean,
): void {
  const row = rows.get(index);
  if (!row?.option) return;
  const headers: HTMLElement[] = [];
  // The first option of a group brings the group's start along.
  let first = row;
  for (let group = row; (group = rows.get(group.state.parent)!);) {
    if (group.header) headers.push(group.header);
    if (group.state.index === first.state.index - 1) first = group;
  }
  const distance = view.distanceTo(row.option, headers, alignToTop);
  // A stuck header looks as if it were in view, wherever its place is.
  const showsStart = first.state.isCategory && (!alignToTop || row.state.isCategory);
  const toStart = showsStart
    ? Math.max(view.offsetOf(first.root!), distance - view.height / 2)
    : distance;
  view.scrollBy(Math.min(distance, toStart));
}
