/** How much of its scroller's top an element covers once it is stuck. */
export function stuckHeight(element: HTMLElement): number {
  const { position, top } = getComputedStyle(element);
  const sticks = position === 'sticky' && top !== 'auto';
  return sticks ? (parseFloat(top) || 0) + element.offsetHeight : 0;
}

/** The same for an element inside `scroller` that may stick by way of a box around it. */
export function stuckHeightIn(scroller: Element, element: HTMLElement | null | undefined): number {
  if (!element || element === scroller || !scroller.contains(element)) return 0;
  return stuckHeight(element) || stuckHeightIn(scroller, element.parentElement);
}
