import { httpResource } from '@angular/common/http';
import { Component, input } from '@angular/core';

/** An example's source code, as `scripts/colour-examples.mjs` has coloured it. */
@Component({
  selector: 'demo-source-code',
  host: { role: 'code' },
  template: `
    @if (runs.hasValue()) {
      @for (run of runs.value(); track $index) {
        @if (run.color) {
          <span [style.color]="run.color" [textContent]="run.text"></span>
        } @else {
          <ng-container>{{ run.text }}</ng-container>
        }
      }
    } @else if (runs.error()) {
      <span>The source code did not load. Start the demo with “npm start”.</span>
    }
  `,
})
export class SourceCode {
  readonly path = input<string>();
  protected readonly runs = httpResource<{ text: string; color?: string }[]>(() =>
    this.path() ? `source/${this.path()}.json` : undefined,
  );
}
