import { Combobox, ComboboxPopup, ComboboxWidget } from '@angular/aria/combobox';
import { Listbox, Option } from '@angular/aria/listbox';
import { OverlayModule } from '@angular/cdk/overlay';
import { Component, afterRenderEffect, computed, signal, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { Item, results, run } from './shared/harness';

// The hidden input keeps ReactiveFormsModule in the bundle, so that the baseline can be subtracted.
@Component({
  selector: 'app-root',
  imports: [
    ReactiveFormsModule,
    Combobox,
    ComboboxPopup,
    ComboboxWidget,
    Listbox,
    Option,
    OverlayModule,
  ],
  template: `
    <input type="hidden" [formControl]="control" />
    <input id="q" #origin ngCombobox #box="ngCombobox" [(value)]="query" [(expanded)]="open" />
    <ng-template
      [cdkConnectedOverlay]="{ origin, usePopover: 'inline', matchWidth: true }"
      [cdkConnectedOverlayOpen]="open()"
    >
      <ng-template ngComboboxPopup [combobox]="box">
        <div
          class="list"
          aria-label="Cities"
          ngListbox
          #list="ngListbox"
          ngComboboxWidget
          focusMode="activedescendant"
          selectionMode="explicit"
          [tabindex]="-1"
          [(value)]="picked"
          [activeDescendant]="list.activeDescendant()"
          (click)="commit()"
          (keydown.enter)="commit()"
        >
          @for (item of items(); track item.id) {
            <div ngOption [value]="item" [label]="item.label">
              <span class="item">{{ item.label }}</span>
            </div>
          }
        </div>
      </ng-template>
    </ng-template>
  `,
})
export class App {
  control = new FormControl('');
  query = signal('');
  open = signal(false);
  picked = signal<Item[]>([]);
  items = computed(() => results(this.query()));
  listbox = viewChild(Listbox);

  constructor() {
    afterRenderEffect(() => this.listbox()?.scrollActiveItemIntoView());
  }

  commit() {
    this.query.set(this.picked()[0]?.label ?? this.query());
    this.open.set(false);
  }
}
run(App);
