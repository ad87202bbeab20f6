// styles: @ng-select/ng-select/themes/default.theme.css
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NgSelectComponent } from '@ng-select/ng-select';
import { run } from './shared/harness';
import { Selects } from './shared/selects';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NgSelectComponent],
  template: `
    @for (control of controls(); track control) {
      <ng-select
        bindLabel="label"
        bindValue="id"
        [items]="items"
        [virtualScroll]="true"
        [formControl]="control"
      />
    }
  `,
})
export class App extends Selects {}
run(App);
