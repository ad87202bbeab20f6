// with-dialog: true
// styles: @angular/material/prebuilt-themes/azure-blue.css
import { Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { Item, results, run } from './shared/harness';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, MatAutocompleteModule],
  template: `
    <input id="q" [formControl]="control" [matAutocomplete]="auto" />
    <mat-autocomplete #auto="matAutocomplete" aria-label="Cities" [displayWith]="label">
      @for (item of items(); track item.id) {
        <mat-option [value]="item"
          ><span class="item">{{ item.label }}</span></mat-option
        >
      }
    </mat-autocomplete>
  `,
})
export class App {
  control = new FormControl('');
  query = toSignal(this.control.valueChanges);
  items = computed(() => results(this.query()));
  label = (item: Item | null) => item?.label ?? '';
}
run(App);
