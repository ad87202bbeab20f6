import { listen } from '../dom/listen';

/** Two taps that are further apart than this, in pixels, are aimed at two things. */
const BOUNCE = 12;

/**
 * The first click of a double one may bring another row or chip under the pointer, or close the list over a
 * button of the page. The second must press neither. Returns the function that stops the guard.
 */
export function guardDoubleClicks(container: HTMLElement): () => void {
  let stopGuard: (() => void) | undefined;
  const stopGuarding = () => {
    stopGuard?.();
    stopGuard = undefined;
  };
  const targetOf = (event: Event) =>
    (event.composedPath()[0] as Partial<Element>).closest?.('[role=option],button');

  const click = (first: MouseEvent) => {
    if (stopGuard || !first.detail) return;
    const target = targetOf(first);
    const check = (event: MouseEvent) => {
      const distance = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
      if (event.detail < 2 || distance >= BOUNCE) return stopGuarding();
      if (target ? event.composedPath().includes(target) : !targetOf(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    stopGuard = listen(container.ownerDocument, { mousedown: check, click: check }, true);
  };
  const stop = listen(container, { click }, true);
  return () => {
    stop();
    stopGuarding();
  };
}
