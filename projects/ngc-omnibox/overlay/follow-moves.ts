/** Calls `onMove` whenever something may have moved `origin` on screen. Returns the way to stop. */
export function followMoves(origin: Element, panel: Element, onMove: () => void): () => void {
  const stops: (() => void)[] = [];
  const listen = (target: EventTarget | null | undefined, ...types: string[]) => {
    const listener = (event: Event) => event.composedPath().includes(panel) || onMove();
    for (const type of types) {
      target?.addEventListener(type, listener, { capture: true, passive: true });
      stops.push(() => target?.removeEventListener(type, listener, true));
    }
  };
  listen(window, 'resize');
  listen(window.visualViewport, 'resize', 'scroll');

  // In the next frame: a resize from within the observer's callback would be reported as a loop.
  let frame = 0;
  const onResize = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(onMove);
  };
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(onResize);
  observer?.observe(panel);

  // These events stop at a shadow root, so every root on the way up is listened to.
  let node: Node | null = origin;
  for (
    ;
    node;
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host
  ) {
    if (node instanceof Element) observer?.observe(node);
    else listen(node, 'scroll', 'transitionend', 'animationend');
  }

  return () => {
    stops.forEach((stop) => stop());
    observer?.disconnect();
    cancelAnimationFrame(frame);
  };
}
