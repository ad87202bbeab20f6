import { ApplicationRef, Component, inject, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxController, OmniboxSource } from 'ngc-omnibox';
import { Item, results, run } from './shared/harness';

/** Work on `?n=` choices. */
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NGC_OMNIBOX],
  template: `
    <ngc-omnibox
      #box="ngcOmnibox"
      multiple
      [formControl]="control"
      [source]="pages"
      [valueWith]="id"
      [resolveValue]="byId"
      [createChoice]="byId"
    >
      <ngc-omnibox-field><input id="q" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions class="list">
        <div *ngcOmniboxItem="let item of box">{{ item.label }}</div>
      </ngc-omnibox-suggestions>
      <ngc-omnibox-choices>
        <div *ngcOmniboxChoice="let item of box" class="chip">{{ item.label }}</div>
      </ngc-omnibox-choices>
    </ngc-omnibox>
  `,
})
export class App {
  readonly box = viewChild.required(OmniboxController);
  readonly items = results('a');
  readonly control = new FormControl<number[]>([]);
  readonly id = (item: Item) => item.id;
  readonly byId = (id: number | string) => this.items[Number(id)];
  /** Each item stands for a page of ten rows, so that there are as many pages as choices. */
  readonly pages: OmniboxSource<Item> = ({ cursor = 0 }) => ({
    suggestions: this.items.slice(0, 10),
    nextCursor: Number(cursor) + 1 < this.items.length ? Number(cursor) + 1 : null,
  });

  constructor() {
    const app = inject(ApplicationRef);
    const ids = this.items.map(this.id);
    const tasks = {
      paste: () => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', ids.join('\n'));
        this.box().fieldElement()!.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
      },
      write: () => this.control.setValue(ids),
      rewrite: () => this.control.setValue([...ids]),
      removeOne: () => this.box().unchoose(this.items[0]),
      clear: () => this.box().clear(),
      page: () => {
        this.box().open();
        while (this.box().hasMore()) this.box().loadMore();
      },
    };
    Object.assign(window, { tasks, whenStable: () => app.whenStable() });
  }
}
run(App);
