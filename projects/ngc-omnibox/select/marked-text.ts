import { Directive, ElementRef, inject, input, OnChanges } from '@angular/core';
import { NgcOmniboxMatchPartsPipe } from 'ngc-omnibox';

/** Shows a label as text, with its matches marked. A view for each part would double the cost of a row. */
@Directive({ selector: '[ngcMarkedText]' })
export class MarkedText implements OnChanges {
  readonly ngcMarkedText = input('');
  readonly query = input('');

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;

  ngOnChanges(): void {
    const [element, text, query] = [this.#element, this.ngcMarkedText(), this.query()];
    element.textContent = query ? '' : text;
    if (!query) return;
    for (const part of new NgcOmniboxMatchPartsPipe().transform(text, query)) {
      const parent = part.match ? element.appendChild(document.createElement('mark')) : element;
      parent.append(part.text);
    }
  }
}
