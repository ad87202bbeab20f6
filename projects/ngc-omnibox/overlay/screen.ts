import { selfAndAncestors } from './ancestors';

/** A rectangle. Those from this file are in the viewport's pixels, which no CSS `zoom` changes. */
export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The part of the viewport that an on-screen keyboard and pinching leave in sight. */
export function visibleArea(): Area {
  const page = document.documentElement;
  const {
    offsetLeft = 0,
    offsetTop = 0,
    width = page.clientWidth,
    height = page.clientHeight,
  } = window.visualViewport ?? {};
  return { left: offsetLeft, top: offsetTop, width, height };
}

/** The area of an element, or of a part of it. */
export function areaOf(element: Element, part = element.getBoundingClientRect()): Area {
  const { left, top, width, height } = part;
  const zoom = unreportedZoomOf(element);
  return { left: left * zoom, top: top * zoom, width: width * zoom, height: height * zoom };
}

/** Browsers from before `zoom` was standardised leave it out of an element's rectangle. */
function unreportedZoomOf(element: Element): number {
  if ('currentCSSZoom' in Element.prototype) return 1;
  let zoom = 1;
  for (const node of selfAndAncestors(element)) {
    if (node instanceof Element) zoom *= parseFloat(getComputedStyle(node).zoom) || 1;
  }
  return zoom;
}
