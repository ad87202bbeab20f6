import { stuckHeight } from '../dom/sticky';
import type { RowView } from '../panel/row-view';
import type { Viewport } from '../window/viewport';

/** The scroll that shows a rendered row clear of its groups' sticky headers. */
export function distanceInGroup(
  view: Viewport,
  row: RowView,
  rows: ReadonlyMap<number, RowView>,
  options: { alignToTop: boolean; covered: number },
): number {
  const { alignToTop } = options;
  let { covered } = options;
  // The first option of a group brings the group's start along.
  let first = row;
  for (let group = rows.get(row.state.parent); group; group = rows.get(group.state.parent)) {
    if (group.header) covered = Math.max(covered, stuckHeight(group.header));
    if (group.state.index === first.state.index - 1) first = group;
  }
  const distance = view.distanceTo(row.option!, alignToTop, covered);
  // A stuck header looks as if it were in view, wherever its place is.
  const showsStart = first.state.isCategory && (!alignToTop || row.state.isCategory);
  if (!showsStart) return distance;
  return Math.min(
    distance,
    Math.max(view.offsetOf(first.root!) - options.covered, distance - view.height / 2),
  );
}
