// styles: bootstrap/dist/css/bootstrap.min.css
// polyfills: @angular/localize/init
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NgbTypeahead } from '@ng-bootstrap/ng-bootstrap/typeahead';
import { Observable, map } from 'rxjs';
import { Item, results, run } from './shared/harness';

// The docs' debounceTime(200) and slice(0, 10) are left out, so that rendering is what is timed.
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NgbTypeahead],
  template: `
    <ng-template #row let-item="result"
      ><span class="item">{{ item.label }}</span></ng-template
    >
    <input
      id="q"
      [formControl]="control"
      [ngbTypeahead]="search"
      [resultTemplate]="row"
      [inputFormatter]="label"
    />
  `,
})
export class App {
  control = new FormControl<Item | null>(null);
  search = (text$: Observable<string>) => text$.pipe(map(results));
  label = (item: Item) => item.label;
}
run(App);
