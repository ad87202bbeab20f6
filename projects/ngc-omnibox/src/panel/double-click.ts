import { listen } from '../dom/listen';

/** Two taps that are further apart than this, in pixels, are aimed at two things. */
const BOUNCE = 12;

/**
 * The first click of a double one may bring another row under the pointer, or close the list over a
 * button of the page. The second must press neither. Returns the function that stops the guard.
 */
export function guardDoubleClicks(panel: HTMLElement): () => void {
  let stopGuard: (() => void) | undefined;
  const stopGuarding = () => {
    stopGuard?.();
    stopGuard = undefined;
  };
  const optionAt = (event: Event) =>
    (event.composedPath()[0] as Partial<Element>).closest?.('[role=option]');

  const click = (first: MouseEvent) => {
    if (stopGuard || !first.detail) return;
    const option = optionAt(first);
    const check = (event: MouseEvent) => {
      const distance = Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY);
      if (event.detail < 2 || distance >= BOUNCE) return stopGuarding();
      if (option ? event.composedPath().includes(option) : !optionAt(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    stopGuard = listen(panel.ownerDocument, { mousedown: check, click: check }, true);
  };
  const stop = listen(panel, { click }, true);
  return () => {
    stop();
    stopGuarding();
  };
}
