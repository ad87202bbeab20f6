import {
  afterRenderEffect,
  booleanAttribute,
  DestroyRef,
  Directive,
  inject,
  input,
} from '@angular/core';
import { injectCore } from '../controller/core';
import type { FieldElement } from '../controller/points';
import type { Mark } from '../controller/term';
import { listen } from '../dom/listen';
import { NgcOmniboxAtCaret } from './at-caret';
import { boxOf, ValueRange, valueRangeIn } from './value-range';

/** The browser looks at each range again on every key, so of more marks than this only some get one. */
const FEW = 40;

/** So few letters cannot move a mark across the margin around the view. */
const LETTERS_BETWEEN_MEASURES = 20;

interface Painted {
  readonly field: FieldElement;
  readonly kind: Mark['kind'];
  readonly range: ValueRange;
}

/** Colours mentions and a query's terms through named CSS highlights, where the browser can. */
@Directive({ selector: 'ngc-omnibox[markTerms]' })
export class NgcOmniboxMarkTerms {
  readonly markTerms = input(false, { transform: booleanAttribute });

  #painted: Painted[] = [];
  /** Which marks were near the view, and the layout for which that was measured. */
  #near?: { from: number; to: number; layout: string; length: number };

  constructor() {
    const { omnibox, state } = injectCore('markTerms');
    const atCaret = inject(NgcOmniboxAtCaret, { optional: true, self: true });
    if (ngDevMode && !atCaret)
      console.warn('ngc-omnibox: "markTerms" has no terms to mark. Add "atCaret".');
    afterRenderEffect((onCleanup) => {
      const field = omnibox.fieldElement();
      state.text.shown();
      if (!field) return;
      const marks = (this.markTerms() && atCaret?.ɵmarks()) || [];
      const paint = () => this.#paint(field, this.#nearView(field, marks));
      paint();
      if (marks.length > FEW) onCleanup(listen(field, { scroll: paint, mouseup: paint }));
    });
    inject(DestroyRef).onDestroy(() => this.#painted.forEach(erase));
  }

  /** A drag of its corner may resize the field. */
  #nearView(field: FieldElement, marks: readonly Mark[]): readonly Mark[] {
    if (marks.length <= FEW || field.scrollHeight <= field.clientHeight) return marks;
    const layout = [marks.length, field.scrollTop, field.scrollHeight, field.clientHeight].join();
    const { length } = field.value;
    if (
      this.#near?.layout !== layout ||
      Math.abs(length - this.#near.length) > LETTERS_BETWEEN_MEASURES
    )
      this.#near = { ...measureNearView(field, marks), layout, length };
    return marks.slice(this.#near.from, this.#near.to);
  }

  /** The browser moves ranges as the text is edited, so most are right already. */
  #paint(field: FieldElement, marks: readonly Mark[]): void {
    const wanted = new Map(marks.map((mark) => [mark.start, mark]));
    this.#painted = this.#painted.filter((painted) => {
      const { startOffset, endOffset } = painted.range;
      const mark = wanted.get(startOffset);
      const isRight =
        painted.field === field && mark?.kind === painted.kind && mark.end === endOffset;
      if (isRight) wanted.delete(startOffset);
      else erase(painted);
      return isRight;
    });
    for (const mark of wanted.values()) {
      const range = valueRangeIn(field, mark);
      if (!range) return;
      highlightOf(mark.kind).add(range);
      this.#painted.push({ field, kind: mark.kind, range });
    }
  }
}

/** The marks on the lines that show, and on half as many lines before and after. */
function measureNearView(field: FieldElement, marks: readonly Mark[]) {
  const { top, bottom, height } = field.getBoundingClientRect();
  const firstBelow = (y: number) => {
    let [low, high] = [0, marks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((boxOf(field, marks[middle])?.bottom ?? y) < y) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return { from: firstBelow(top - height / 2), to: firstBelow(bottom + height / 2) + 1 };
}

function erase({ kind, range }: Painted): void {
  highlightOf(kind).delete(range);
  range.disconnect?.();
}

/** All the omniboxes of a page share one highlight of each name. */
function highlightOf(kind: Mark['kind']): Set<AbstractRange> {
  const registry = CSS.highlights as unknown as Map<string, Set<AbstractRange>>;
  const name = `ngc-omnibox-${kind}`;
  if (!registry.has(name)) registry.set(name, new Highlight() as unknown as Set<AbstractRange>);
  return registry.get(name)!;
}
