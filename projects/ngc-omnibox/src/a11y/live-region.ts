import { afterEveryRender, DestroyRef, inject, NgZone } from '@angular/core';

/** Milliseconds of quiet before speaking, so that fast typing is not talked over. */
const PAUSE = 200;

/** Replaces whatever is still unsaid on the topic. The text is read when it is spoken. */
export type Say = (topic: string, text: () => string) => void;

/** A polite live region inside the host, where a modal dialog cannot make it inert. */
export function liveRegion(host: HTMLElement): Say {
  const zone = inject(NgZone);
  const queue = new Map<string, () => string>();
  let element: HTMLElement | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // In the browser alone, and early: a region must exist before it first speaks.
  afterEveryRender(() => {
    if (element) return;
    element = host.appendChild(document.createElement('span'));
    element.setAttribute('aria-live', 'polite');
    element.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  });
  inject(DestroyRef).onDestroy(() => clearTimeout(timer));

  const speak = () => {
    element!.textContent = Array.from(queue.values(), (text) => text())
      .filter(Boolean)
      .join(' ');
    queue.clear();
  };
  return (topic, text) => {
    if (!element) return;
    queue.delete(topic);
    queue.set(topic, text);
    clearTimeout(timer);
    timer = zone.runOutsideAngular(() => setTimeout(speak, PAUSE));
  };
}
