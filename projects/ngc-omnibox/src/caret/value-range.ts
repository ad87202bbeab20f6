import type { FieldElement } from '../controller/points';
import type { Span } from '../controller/term';

/** A range within a field's text. It follows edits until it is disconnected. */
export interface ValueRange extends AbstractRange {
  getBoundingClientRect(): DOMRect;
  disconnect?(): void;
}

/** Undefined in a browser that has no ranges inside fields. */
export function valueRangeIn(field: FieldElement, { start, end }: Span): ValueRange | undefined {
  const { createValueRange } = field as {
    createValueRange?(start: number, end: number): ValueRange;
  };
  const hasText = field.selectionStart !== null && end <= field.value.length;
  return hasText ? createValueRange?.call(field, start, end) : undefined;
}

/** Where a span is on screen, if the browser can tell. */
export function boxOf(field: FieldElement, span: Span): DOMRect | undefined {
  const range = valueRangeIn(field, span);
  const box = range?.getBoundingClientRect();
  range?.disconnect?.();
  return box?.height ? box : undefined;
}
