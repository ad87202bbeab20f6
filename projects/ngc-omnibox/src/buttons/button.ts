import { DestroyRef, effect, ElementRef, inject, NgZone, PLATFORM_ID, signal } from '@angular/core';
import type { Core } from '../controller/core';
import { injectAfterThisRender } from '../dom/after-this-render';
import { ownText } from '../dom/elements';
import { listen } from '../dom/listen';
import { Attributes, ownAttributes } from '../dom/own-attributes';
import { hasMovedOn, isReplayed } from '../dom/replay';

interface Button {
  /** Used unless the app has given the button a name, or words to be named by. */
  name: string;
  attributes(): Attributes;
  /** Runs as a command. */
  press(): void;
  /** Stands in for `press` when the click came before hydration, and the user may have gone on since. */
  replay(since: { hasMovedOn: boolean }): void;
}

/**
 * Makes the directive's element a button that submits no form, and leaves focus in the field.
 * Returns its click listener. That must be a host listener, or Angular would not replay a click
 * that came before hydration.
 */
export function keepButton(
  { state }: Core,
  { name, attributes, press, replay }: Button,
): (event?: Event) => void {
  const element: HTMLElement = inject(ElementRef).nativeElement;
  const zone = inject(NgZone);
  const set = ownAttributes(element, { isBrowser: inject(PLATFORM_ID) !== 'server' });
  const isNative = element.localName === 'button';
  const hasWords = signal(false);

  // A symbol such as × is no name, and neither is the hidden ligature of an icon.
  const readWords = () => hasWords.set(/\p{L}{2}/u.test(ownText(element, '[aria-hidden=true]')));
  const destroyRef = inject(DestroyRef);
  const afterRender = injectAfterThisRender();
  let isWatched = false;
  const watchWords = () => {
    // The words may come late, as a translation does.
    const observer = new MutationObserver(readWords);
    observer.observe(element, { subtree: true, childList: true, characterData: true });
    destroyRef.onDestroy(() => observer.disconnect());
    if (element.firstChild) readWords();
  };
  effect(() => {
    if (!isWatched) afterRender(watchWords);
    isWatched = true;
    const isNamed = hasWords() || element.hasAttribute('aria-labelledby');
    set(isNative ? { type: 'button' } : { role: 'button' });
    set({ 'aria-label': isNamed ? null : name });
    set(attributes());
  });

  const run = (event?: Event) => {
    if (state.settings.isLocked()) return;
    const isLate = isReplayed(event);
    const isElsewhere = isLate && hasMovedOn(element);
    zone.run(() =>
      state.run(() => {
        if (isLate) replay({ hasMovedOn: isElsewhere });
        else press();
        if (!isElsewhere) state.focus.returnToField();
      }),
    );
  };
  const keydown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    run();
  };
  const mousedown = (event: Event) => event.preventDefault();
  destroyRef.onDestroy(listen(element, isNative ? { mousedown } : { mousedown, keydown }));
  return run;
}
