import { ApplicationRef, Component, inject, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxController } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { results, run } from './shared/harness';

/** A filter over `?n=` local items, which stores their ids. */
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NGC_OMNIBOX],
  template: `
    <ngc-omnibox
      #box="ngcOmnibox"
      multiple
      toggleChosen
      [hideOnChosen]="false"
      [formControl]="control"
      [source]="source"
    >
      <ngc-omnibox-choices maxShown="3">
        <span *ngcOmniboxChoice="let item of box" class="chip">{{ item.label }}</span>
        <span *ngcOmniboxMore="let count">+{{ count }}</span>
      </ngc-omnibox-choices>
      <ngc-omnibox-field><input id="q" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions class="list">
        <div ngc-omnibox-suggestions-all>All</div>
        <div *ngcOmniboxItem="let item of box">{{ item.label }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
  `,
})
export class App {
  readonly box = viewChild.required(OmniboxController);
  readonly control = new FormControl<number[]>([]);
  readonly source = localSource(results('a'), { label: 'label', value: 'id' });

  constructor() {
    const app = inject(ApplicationRef);
    const changes: number[] = [];
    this.control.valueChanges.subscribe((value) => changes.push(value?.length ?? 0));
    Object.assign(window, { box: this.box, changes, whenStable: () => app.whenStable() });
  }
}
run(App);
