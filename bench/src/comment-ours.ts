import { Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource, mentionSource } from 'ngc-omnibox/sources';
import { Comment } from './shared/comment';
import { run } from './shared/harness';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NGC_OMNIBOX, NgcOmniboxOverlay],
  template: `
    <ngc-omnibox
      #box="ngcOmnibox"
      atCaret
      [markTerms]="marks"
      [formControl]="control"
      [source]="source"
      [(mentions)]="mentions"
    >
      <ngc-omnibox-field>
        <textarea rows="10" cols="80" spellcheck="false"></textarea>
      </ngc-omnibox-field>
      <ngc-omnibox-suggestions ngcOmniboxOverlay class="list">
        <div *ngcOmniboxItem="let row of box">{{ row.label }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
  `,
})
export class App extends Comment {
  readonly marks = location.search.includes('marks');
  readonly mentions = signal(this.saved);
  readonly source = mentionSource({
    '@': { source: localSource(['Ada Lovelace', 'Grace Hopper', 'Grace Murray']), spaces: true },
  });
}
run(App);
