import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';

@Component({
  imports: [NGC_OMNIBOX, ReactiveFormsModule, JsonPipe],
  template: `
    <label for="tags">Tags (up to eight, each of 20 letters at most)</label>
    <ngc-omnibox
      #box="ngcOmnibox"
      multiple
      separators=",;"
      maxChoices="8"
      [autoHighlight]="false"
      [formControl]="tags"
      [source]="known"
      [createChoice]="toTag"
    >
      <ngc-omnibox-choices>
        <span *ngcOmniboxChoice="let tag of box">
          {{ tag }}
          <button type="button" (click)="box.unchoose(tag)" [attr.aria-label]="'Remove ' + tag">
            ×
          </button>
        </span>
      </ngc-omnibox-choices>
      <ngc-omnibox-field><input id="tags" /></ngc-omnibox-field>
      <ngc-omnibox-suggestions>
        <div *ngcOmniboxItem="let tag of box">{{ tag }}</div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p class="value">{{ tags.value | json }}</p>
  `,
})
export class FreeTags {
  tags = new FormControl(['beaches'], { nonNullable: true });
  known = localSource([
    'architecture',
    'beaches',
    'food',
    'hiking',
    'museums',
    'music',
    'nightlife',
  ]);
  toTag = (text: string) => (text.length <= 20 ? text.toLowerCase() : null);
}
