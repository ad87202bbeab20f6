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
  const all = handlers as Record<string, EventListener>;
  for (const type in all) target.addEventListener(type, all[type], options);
  return () => {
    for (const type in all) target.removeEventListener(type, all[type], options);
  };
}

/** Hears every scroll that may move a node. Such an event neither bubbles nor leaves a shadow root. */
export function listenToScrolls(node: Element, scroll: () => void): () => void {
  const stops = [node.getRootNode(), node.ownerDocument].map((root) =>
    listen(root, { scroll }, true),
  );
  return () => stops.forEach((stop) => stop());
}
