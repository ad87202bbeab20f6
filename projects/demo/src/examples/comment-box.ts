import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX, OmniboxMention } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource, mentionSource } from 'ngc-omnibox/sources';

const PEOPLE = [
  'Ada Lovelace',
  'Alan Turing',
  'Grace Hopper',
  'Katherine Johnson',
  'Kurt Gödel',
].map((name, id) => ({ id, name }));
const EMOJI = Object.entries({
  heart: '❤️',
  party: '🎉',
  rocket: '🚀',
  smile: '😄',
  thinking: '🤔',
  thumbsup: '👍',
}).map(([name, char]) => ({ name, char }));

@Component({
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, ReactiveFormsModule, JsonPipe],
  template: `
    <label for="comment">Comment</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      atCaret
      markTerms
      [formControl]="comment"
      [source]="source"
      [(mentions)]="mentions"
    >
      <ngc-omnibox-field><textarea id="comment" rows="4"></textarea></ngc-omnibox-field>
      <ngc-omnibox-suggestions ngcOmniboxOverlay>
        <div *ngcOmniboxItem="let row of box">
          @if (row.prefix === ':') {
            {{ row.value.char }}
          }
          <span [innerHTML]="row.label | ngcOmniboxHighlightMatch: box.term()?.query"></span>
        </div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <div class="row">
      <button type="button" class="button" (click)="box.insertText('@')">Mention someone</button>
      <button type="button" class="button" (click)="box.insertText('#')">Add a tag</button>
    </div>
    <p class="value">{{ { comment: comment.value, mentions: mentions() } | json }}</p>
  `,
})
export class CommentBox {
  comment = new FormControl('Thanks, @Grace Hopper. ');
  mentions = signal<OmniboxMention[]>([
    { prefix: '@', value: PEOPLE[2], text: '@Grace Hopper', start: 8, end: 21 },
  ]);
  source = mentionSource({
    '@': { source: localSource(PEOPLE, { label: 'name' }), spaces: true },
    '#': localSource(['bug', 'design', 'docs', 'question']),
    ':': {
      source: localSource(EMOJI, { label: 'name' }),
      minQueryLength: 2,
      insert: (emoji) => emoji.char,
    },
  });
}
