import type { FieldElement } from '../controller/points';
import { listenToScrolls } from '../dom/listen';

/** What must be the same for the ghost's letters to fall exactly where the field's would. */
const COPIED =
  /^(font-|text-(align|indent|transform)|line-height|direction|color$|padding-)|-spacing$|^border-\w+-width/;
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
/** A ghost with less room than this, in pixels, cannot be read. */
const MIN_ROOM = 4;

/** Draws the rest of the hint over a field, after the typed text. */
export class HintGhost {
  #drawn?: { key: string; box: HTMLElement; letters: HTMLElement };
  #stopFollowing?: () => void;

  /** Tells whether the ghost can be seen in its place. If not, it is not drawn. */
  show(field: FieldElement, typed: string, ghost: string): boolean {
    const key = [typed, ghost, field.offsetWidth, field.offsetHeight].join('\n');
    if (this.#drawn?.key !== key || !this.#drawn.box.isConnected) {
      this.remove();
      const { box, letters } = draw(field, typed, ghost);
      this.#drawn = { key, box, letters };
      // A scroller that is not positioned neither moves the box nor clips it.
      this.#stopFollowing = listenToScrolls(field, () => {
        align(box, field);
        clip(box, field);
      });
    }
    const shows = align(this.#drawn.box, field) && hasRoom(field, this.#drawn.letters);
    if (!shows) this.remove();
    return shows;
  }

  remove(): void {
    this.#stopFollowing?.();
    this.#drawn?.box.remove();
    this.#drawn = undefined;
  }
}

function draw(field: FieldElement, typed: string, ghost: string) {
  const style = getComputedStyle(field);
  const isInput = field.tagName === 'INPUT';
  const letters = span('opacity:var(--ngc-omnibox-hint-opacity,.6)', ghost);
  // The ghost goes on with a word, which must not get a second capital.
  if (style.textTransform === 'capitalize') letters.style.textTransform = 'none';
  // An inline block keeps the typed letters shaped as in the field, not joined to the ghost's. A
  // ghost inside it takes no width either, and so does not shift text that is centred.
  const wraps = !isInput && style.textAlign === 'start';
  const after = wraps
    ? [span('display:inline-block'), letters]
    : [span('display:inline-block;width:0;white-space:pre;text-indent:0', letters)];
  const lines = isInput ? 'align-items:center;white-space:pre' : 'white-space:pre-wrap';
  const box = span(
    `position:absolute;display:flex;box-sizing:border-box;border:solid transparent;overflow:hidden;pointer-events:none;width:${field.offsetWidth}px;height:${field.offsetHeight}px;${lines}`,
    span('flex:1', span('visibility:hidden', typed), ...after),
  );
  box.setAttribute('aria-hidden', 'true');
  letters.setAttribute('data-omnibox-hint', '');
  for (const name of Array.from(style)) {
    if (COPIED.test(name)) box.style.setProperty(name, style.getPropertyValue(name));
  }
  field.parentNode?.append(box);
  return { box, letters };
}

/**
 * Left in its place in the flow and shifted from there, the box needs no positioned ancestor.
 * Tells whether it covers the field, which it cannot if the field has a zoom or a scale of its own.
 */
function align(box: HTMLElement, field: FieldElement): boolean {
  const from = box.getBoundingClientRect();
  const to = field.getBoundingClientRect();
  const scale = from.width / field.offsetWidth || 1;
  const [x = 0, y = 0] = box.style.translate?.match(/-?[\d.]+/g)?.map(Number) ?? [];
  const [right, down] = [(to.left - from.left) / scale, (to.top - from.top) / scale];
  if (Math.hypot(right, down) > 0.1) {
    box.style.translate = `${(x + right).toFixed(2)}px ${(y + down).toFixed(2)}px`;
  }
  return Math.abs(from.width - to.width) < 2;
}

/** Cuts off as much of the box as the scrollers that it escapes cut off the field. */
function clip(box: HTMLElement, field: FieldElement): void {
  const edges = field.getBoundingClientRect();
  const scale = edges.width / field.offsetWidth || 1;
  let insets = [0, 0, 0, 0];
  for (
    let each = field.parentElement;
    each && each !== box.offsetParent;
    each = each.parentElement
  ) {
    if (getComputedStyle(each).overflow === 'visible') continue;
    const { top, right, bottom, left } = each.getBoundingClientRect();
    const cuts = [top - edges.top, edges.right - right, edges.bottom - bottom, left - edges.left];
    insets = cuts.map((cut, side) => Math.max(cut / scale, insets[side]));
  }
  box.style.clipPath = `inset(${insets.join('px ')}px)`;
}

function hasRoom(field: FieldElement, letters: HTMLElement): boolean {
  const start = letters.getClientRects()[0];
  // Where nothing is laid out, as in a unit test, nothing is hidden either.
  if (!start) return true;
  const style = getComputedStyle(field);
  const isRightToLeft = style.direction === 'rtl';
  const text = letters.textContent;
  // A word that runs against the field's direction would go on at the other end of the typed text.
  const runsBack = /\p{L}/u.test(text) && RIGHT_TO_LEFT.test(text) !== isRightToLeft;
  const edges = field.getBoundingClientRect();
  const room = isRightToLeft ? start.right - edges.left : edges.right - start.left;
  const padding = parseFloat(isRightToLeft ? style.paddingLeft : style.paddingRight);
  const isScrolled = field.scrollLeft !== 0 || field.scrollTop !== 0;
  return !runsBack && !isScrolled && room - padding > MIN_ROOM && start.top < edges.bottom;
}

function span(css: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement('span');
  element.style.cssText = css;
  element.append(...children);
  return element;
}
