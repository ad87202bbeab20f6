import { visibleArea } from './screen';

interface FieldListener {
  /** It may move while the origin stays. */
  anchor(): DOMRect | undefined;
  /** The origin, the panel or the screen has another place or size. */
  onMove(): void;
  onEnterView(): void;
  /** No part of the origin is left by the page's edges and the boxes that clip it. */
  onLeaveView(): void;
}

export interface Following {
  /** Looks now, without waiting for the next frame. */
  check(): void;
  stop(): void;
}

/**
 * Tells `listener` what becomes of `origin` on screen.
 *
 * No event tells of every move: an image may load above the field, or an ancestor may slide.
 * So the origin is measured in each frame, but only while it is in view.
 */
export function followField(
  origin: Element,
  panel: HTMLElement,
  listener: FieldListener,
): Following {
  // A test's DOM, such as jsdom, has no layout to follow.
  if (typeof IntersectionObserver === 'undefined')
    return { check: listener.onMove, stop: () => undefined };

  let frame = 0;
  let lastLayout = '';
  const check = () => {
    const layout = describeLayout(origin, panel, listener.anchor());
    if (layout === lastLayout) return;
    lastLayout = layout;
    listener.onMove();
  };
  const checkEachFrame = () => {
    frame = requestAnimationFrame(checkEachFrame);
    check();
  };

  // The browser knows which boxes clip the origin: not those that a fixed field escapes, say.
  // An on-screen keyboard is not among them, so a field behind one keeps its panel.
  const observer = new IntersectionObserver(
    (entries) => {
      cancelAnimationFrame(frame);
      lastLayout = '';
      if (entries[entries.length - 1].isIntersecting) {
        listener.onEnterView();
        checkEachFrame();
      } else {
        listener.onLeaveView();
      }
    },
    { root: origin.ownerDocument },
  );
  observer.observe(origin);

  const stop = () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  };
  return { check, stop };
}

/** A text that changes whenever the panel may need another place. */
function describeLayout(origin: Element, panel: HTMLElement, anchor?: DOMRect): string {
  const areas = [anchor, origin.getBoundingClientRect(), visibleArea()];
  const places = areas.map((area) => area && [area.left, area.top, area.width, area.height]);
  return `${places} ${panel.offsetWidth} ${panel.offsetHeight} ${panel.scrollHeight}`;
}
