import { JsonPipe } from '@angular/common';
import { Component, signal } from '@angular/core';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';

const COLOURS =
  'coral crimson gold indigo khaki lavender olive orchid plum salmon sienna teal tomato turquoise';

@Component({
  imports: [NGC_OMNIBOX, JsonPipe],
  styles: `
    #swatches {
      display: flex;
      flex-wrap: wrap;
      gap: 0.25rem;
      width: 100%;
      padding-block: 0.5rem;
    }
    button {
      width: 5.5rem;
      padding: 0.375rem;
      border: 0;
      border-radius: 0.5rem;
      background: none;
      color: inherit;
      font: inherit;
    }
    button[aria-selected='true'] {
      outline: 2px solid var(--accent);
    }
    span {
      display: block;
      height: 2.5rem;
      border-radius: 0.375rem;
    }
  `,
  template: `
    <label for="colour">Colour</label>
    <ngc-omnibox #box="ngcOmnibox" requireMatch openOnFocus [(value)]="colour" [source]="search">
      @let isOpen = box.shouldShowSuggestions() && box.hasSuggestions();
      <ngc-omnibox-field>
        <input
          id="colour"
          aria-controls="swatches"
          [attr.aria-activedescendant]="box.highlightedSuggestion()"
        />
      </ngc-omnibox-field>
      <div
        id="swatches"
        role="listbox"
        aria-label="Colours"
        [style.display]="isOpen ? null : 'none'"
      >
        @for (colour of box.suggestions(); track colour) {
          <button
            type="button"
            role="option"
            tabindex="-1"
            [id]="colour"
            [attr.aria-selected]="box.isHighlighted(colour)"
            (click)="box.choose(colour)"
          >
            <span [style.background]="colour"></span>
            {{ colour }}
          </button>
        }
      </div>
    </ngc-omnibox>
    <p class="value">{{ colour() | json }}</p>
  `,
})
export class OwnList {
  colour = signal<string | null>(null);
  search = localSource(COLOURS.split(' '));
}
