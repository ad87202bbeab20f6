// with-dialog: true
// styles: @ng-select/ng-select/themes/default.theme.css
import { Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NgOptionTemplateDirective, NgSelectComponent } from '@ng-select/ng-select';
import { Subject } from 'rxjs';
import { Item, results, run } from './shared/harness';

// [typeahead] is ng-select's way to supply results from outside; it turns the built-in filter off.
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NgSelectComponent, NgOptionTemplateDirective],
  template: `
    <ng-select
      labelForId="q"
      bindLabel="label"
      [formControl]="control"
      [items]="items()"
      [typeahead]="input$"
      [virtualScroll]="true"
    >
      <ng-template ng-option-tmp let-item="item"
        ><span class="item">{{ item.label }}</span></ng-template
      >
    </ng-select>
  `,
})
export class App {
  control = new FormControl<Item | null>(null);
  input$ = new Subject<string>();
  query = toSignal(this.input$);
  items = computed(() => results(this.query()));
}
run(App);
