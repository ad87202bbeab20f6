import type { FieldElement } from '../controller/points';
import { boxOf } from './value-range';

/** What must be the same for a mirror's letters to fall where the field's do. */
const COPIED =
  /^(font-|text-(align|indent|transform|rendering|wrap)|line-(height|break)|direction|unicode-bidi|padding-|white-space|word-break|overflow-wrap|tab-size|hyphens)|-spacing$/;

/** Finds where one letter of a field is on screen. It is asked in each frame. */
export class LetterBox {
  /** A long text takes many milliseconds to mirror. */
  #mirrored?: { text: string; key: string; box: DOMRect };

  /** A letter that is scrolled out of the field is taken to be at the nearest edge. */
  find(field: FieldElement, offset: number): DOMRect {
    const frame = field.getBoundingClientRect();
    const { x, y, width, height } =
      boxOf(field, { start: offset, end: offset + 1 }) ?? this.#mirror(field, offset, frame);
    return new DOMRect(
      Math.max(frame.left, Math.min(x, frame.right - width)),
      Math.max(frame.top, Math.min(y, frame.bottom - height)),
      width,
      height,
    );
  }

  #mirror(field: FieldElement, offset: number, frame: DOMRect): DOMRect {
    const { value: text, clientWidth, clientHeight, scrollWidth, scrollHeight } = field;
    const key = [offset, clientWidth, clientHeight, scrollWidth, scrollHeight].join();
    if (this.#mirrored?.text !== text || this.#mirrored.key !== key)
      this.#mirrored = { text, key, box: measureInMirror(field, offset) };
    const { x, y, width, height } = this.#mirrored.box;
    const scale = frame.width / outerWidthOf(field) || 1;
    return new DOMRect(
      frame.left + (startOfInside(field) + x - field.scrollLeft) * scale,
      frame.top + (field.clientTop + y - field.scrollTop) * scale,
      width * scale,
      height * scale,
    );
  }
}

/** The letter's place in the field's own pixels, from the corner of its padding and before any scrolling. */
function measureInMirror(field: FieldElement, offset: number): DOMRect {
  const document = field.ownerDocument;
  const style = getComputedStyle(field);
  const mirror = document.createElement('div');
  for (const name of Array.from(style)) {
    if (COPIED.test(name)) mirror.style.setProperty(name, style.getPropertyValue(name));
  }
  const isInput = field.localName === 'input';
  const width =
    outerWidthOf(field) - (isInput ? bordersOf(style) : field.offsetWidth - field.clientWidth);
  mirror.style.cssText += `;position:fixed;top:0;visibility:hidden;overflow:hidden;box-sizing:border-box;width:${width}px`;
  if (isInput) {
    const padding = parseFloat(style.paddingTop) + parseFloat(style.paddingBottom);
    mirror.style.cssText += `;white-space:pre;line-height:${field.clientHeight - padding}px`;
  }
  // Later paragraphs cannot move the letter.
  const lineEnd = field.value.indexOf('\n', offset);
  mirror.textContent = lineEnd < 0 ? field.value : field.value.slice(0, lineEnd);
  field.after(mirror);

  const range = document.createRange();
  const letters = mirror.firstChild as Text | null;
  if (letters && offset < letters.length) {
    range.setStart(letters, offset);
    range.setEnd(letters, offset + 1);
  }
  // After a line break, the first of the rectangles may be an empty one on the line before.
  const letter = Array.from(range.getClientRects?.() ?? []).at(-1);
  const frame = mirror.getBoundingClientRect();
  mirror.remove();
  if (!letter) return new DOMRect(0, 0, 0, field.clientHeight);
  const scale = frame.width / width || 1;
  const [x, y] = [letter.left - frame.left, letter.top - frame.top];
  return new DOMRect(x / scale, y / scale, letter.width / scale, letter.height / scale);
}

/** Text wraps at fractions of a pixel, which `offsetWidth` rounds away. */
function outerWidthOf(field: FieldElement): number {
  const style = getComputedStyle(field);
  const fraction =
    (parseFloat(style.width) +
      (style.boxSizing === 'border-box'
        ? 0
        : bordersOf(style) + parseFloat(style.paddingLeft) + parseFloat(style.paddingRight))) %
      1 || 0;
  return field.offsetWidth + (fraction < 0.5 ? fraction : fraction - 1);
}

/** A scrollbar on the left counts as border. Firefox counts an input's padding as border too. */
function startOfInside(field: FieldElement): number {
  return field.localName === 'input'
    ? parseFloat(getComputedStyle(field).borderLeftWidth) || 0
    : field.clientLeft;
}

function bordersOf(style: CSSStyleDeclaration): number {
  return parseFloat(style.borderLeftWidth) + parseFloat(style.borderRightWidth) || 0;
}
