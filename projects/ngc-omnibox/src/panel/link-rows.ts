import { ChangeDetectorRef, DestroyRef, inject, Injector, type ViewRef } from '@angular/core';
import { Core, hear, join } from '../controller/core';
import { FEATURE_KEYS, Press } from '../controller/key-table';
import type { Proposal } from '../state/events';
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
export function followLinks({ omnibox, state }: Core, rows: RenderedRows): void {
  const viewOf = (suggestion: Suggestion) =>
    [...rows.views.byIndex.values()].find((view) => Object.is(view.state.suggestion, suggestion));
  const linkFor = (suggestion: Suggestion) => {
    // The key may have come before the row was drawn, or have waited for it.
    if (!viewOf(suggestion) && !rows.isCurrent) rows.draw();
    return linkOf(viewOf(suggestion));
  };

  const pressWithCtrl = (_core: Core, { event }: Press) => {
    const row = state.highlight.row();
    const link = row && linkFor(row.suggestion);
    const isSeen = !state.search.isStale() || state.highlight.isByUser;
    if (link && isSeen && !event.repeat) openInNewTab(link);
    return !!link;
  };
  join(FEATURE_KEYS, { 'Ctrl+Enter': pressWithCtrl, 'Ctrl+Shift+Enter': pressWithCtrl });

  /** The link of the row that a key is picking, until the command ends. */
  let due: { link?: HTMLAnchorElement; proposal?: Proposal } | undefined;
  hear('picking', ({ suggestion, cause }) => {
    const event = cause as KeyboardEvent | undefined;
    // Space picks only on a trigger, where it is the same as Enter.
    if (event?.key === 'Enter' || event?.key === ' ') due = { link: linkFor(suggestion) };
  });
  hear('proposing', (proposal) => {
    if (due) due.proposal = proposal;
  });
  const follow = () => {
    if (!due) return;
    const { link, proposal } = due;
    due = undefined;
    if (proposal?.isHeldBack) return;
    isFollowing = true;
    link?.click();
    isFollowing = false;
  };
  hear('commandEnded', follow);
  // The app may answer the pick by closing the dialog that holds the omnibox. The omnibox's own view
  // goes before the rows do, so a `routerLink` still hears the click, and loads no page.
  whenOmniboxEnds(omnibox.ɵinjector, follow);
}

/** A view's hook cannot be taken back, so a panel that goes earlier leaves only an empty one behind. */
function whenOmniboxEnds(injector: Injector, callback: (() => void) | undefined): void {
  (injector.get(ChangeDetectorRef) as ViewRef).onDestroy(() => callback?.());
  inject(DestroyRef).onDestroy(() => queueMicrotask(() => (callback = undefined)));
}

/** Keeps a click, a drag and the context menu from a link in a barred row. Call it while capturing, to come before `routerLink`. */
export function barLink(event: MouseEvent, row: RowView | undefined): void {
  const link = (event.target as Element).closest('a[href]');
  if (!row?.state.isDisabled || !row.option?.contains(link)) return;
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Only Chromium takes a click with a modifier from a script. A copy of the link has its rules for
 * the referrer, and none of its listeners.
 */
function openInNewTab(link: HTMLAnchorElement): void {
  const copy = link.cloneNode() as HTMLAnchorElement;
  copy.target = '_blank';
  copy.relList.add('noopener');
  copy.click();
}

function linkOf(row: RowView | undefined): HTMLAnchorElement | undefined {
  const isLink = row?.option?.matches('a[href]') && !row.state.isDisabled;
  return isLink ? (row!.option as HTMLAnchorElement) : undefined;
}
