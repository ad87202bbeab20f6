import { Core, hear, join } from '../controller/core';
import { FEATURE_KEYS, Press } from '../controller/key-table';
import type { Suggestion } from '../state/rows';
import type { RenderedRows } from './rendered-rows';
import type { RowView } from './row-view';

/** True while Enter is being passed on to a link as a click. */
let isFollowing = false;

/** Whether a click on a row is only for its link: it opens another tab, or Enter has picked already. */
export function isNoPick(event: MouseEvent, row: RowView | undefined): boolean {
  return isFollowing || (!!linkOf(row) && (event.ctrlKey || event.metaKey || event.shiftKey));
}

/** Has Enter follow a row that is a link. */
export function followLinks({ state }: Core, rows: RenderedRows): void {
  const viewOf = (suggestion: Suggestion) =>
    [...rows.views.byIndex.values()].find((view) => Object.is(view.state.suggestion, suggestion));
  const linkFor = (suggestion: Suggestion) => {
    // The key may have come before the row was drawn, or have waited for it.
    if (!viewOf(suggestion) && !rows.isCurrent) rows.draw();
    return linkOf(viewOf(suggestion));
  };

  // Not by a click with the same modifier, which only Chromium takes from a script.
  const openInNewTab = (_core: Core, { event }: Press) => {
    const row = state.highlight.row();
    const link = row && linkFor(row.suggestion);
    const isSeen = !state.search.isStale() || state.highlight.isByUser;
    if (link && isSeen && !event.repeat) open(link.href, '_blank', 'noopener');
    return !!link;
  };
  join(FEATURE_KEYS, { 'Ctrl+Enter': openInNewTab, 'Ctrl+Shift+Enter': openInNewTab });

  /** The link of the row that a key is picking, until the command ends. */
  let due: HTMLAnchorElement | undefined;
  hear('picking', ({ suggestion, cause }) => {
    // Space picks only on a trigger, where it is the same as Enter.
    const { key } = (cause ?? {}) as Partial<KeyboardEvent>;
    if (key === 'Enter' || key === ' ') due = linkFor(suggestion);
  });
  // The app has heard of the pick by now, since its outputs subscribed first.
  hear('proposed', ({ isHeldBack }) => {
    if (isHeldBack) due = undefined;
  });
  hear('commandEnded', () => {
    const link = due;
    if (!link) return;
    due = undefined;
    isFollowing = true;
    link.click();
    isFollowing = false;
  });
}

function linkOf(row: RowView | undefined): HTMLAnchorElement | undefined {
  return row?.option?.matches('a[href]') ? (row.option as HTMLAnchorElement) : undefined;
}
