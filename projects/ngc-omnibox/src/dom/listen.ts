type Handlers = {
  [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => unknown;
};

/**
 * Adds listeners, and returns the function that removes them. Unlike Angular's own listeners,
 * these do not have every view up to the root checked after each key.
 */
export function listen(
  target: EventTarget,
  handlers: Handlers,
  options?: boolean | AddEventListenerOptions,
): () => void {
  const entries = Object.entries(handlers) as [string, EventListener][];
  for (const [type, handler] of entries) target.addEventListener(type, handler, options);
  return () => {
    for (const [type, handler] of entries) target.removeEventListener(type, handler, options);
  };
}
