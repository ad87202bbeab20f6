// with-dialog: true
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { Item, results, run } from './shared/harness';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NGC_OMNIBOX, NgcOmniboxOverlay],
  template: `
    <ngc-omnibox #box="ngcOmnibox" [formControl]="control" [source]="search" [displayWith]="label">
      <ngc-omnibox-field><input id="q" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions class="list" ngcOmniboxOverlay>
        <div *ngcOmniboxItem="let item of box">
          <span class="item">{{ item.label }}</span>
        </div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
  `,
})
export class App {
  control = new FormControl<Item | null>(null);
  search: OmniboxSource<Item> = ({ query }) => results(query);
  label = (item: Item) => item.label;
}
run(App);
