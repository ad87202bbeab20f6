// with-dialog: true
// styles: @angular/material/prebuilt-themes/azure-blue.css
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSelectModule } from '@angular/material/select';
import { run } from './shared/harness';
import { Selects } from './shared/selects';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, MatSelectModule],
  template: `
    @for (control of controls(); track control) {
      <mat-select [formControl]="control">
        @for (item of items; track item) {
          <mat-option [value]="item.id">{{ item.label }}</mat-option>
        }
      </mat-select>
    }
  `,
})
export class App extends Selects {}
run(App);
