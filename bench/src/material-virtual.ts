// with-dialog: true
// styles: @angular/material/prebuilt-themes/azure-blue.css
// Without checkViewportSize() the viewport measures itself while detached and fills only 6 rows.
import { ScrollingModule } from '@angular/cdk/scrolling';
import { Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { Item, results, run } from './shared/harness';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, MatAutocompleteModule, ScrollingModule],
  template: `
    <input id="q" [formControl]="control" [matAutocomplete]="auto" />
    <mat-autocomplete
      #auto="matAutocomplete"
      aria-label="Cities"
      [displayWith]="label"
      (opened)="viewport.checkViewportSize()"
    >
      <cdk-virtual-scroll-viewport #viewport itemSize="36">
        <mat-option *cdkVirtualFor="let item of items()" [value]="item"
          ><span class="item">{{ item.label }}</span></mat-option
        >
      </cdk-virtual-scroll-viewport>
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
