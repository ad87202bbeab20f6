import { JsonPipe } from '@angular/common';
import { Component, computed, inject, linkedSignal, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormsModule } from '@angular/forms';
import { ActivatedRoute, Router } from '@angular/router';
import { NGC_OMNIBOX, OmniboxController, OmniboxItem, OmniboxSource } from 'ngc-omnibox';
import {
  combineSources,
  fieldedSource,
  localSource,
  RecentQueries,
  SuggestionOf,
} from 'ngc-omnibox/sources';
import { CitiesApi } from '../data/cities-api';
import { City, countriesIn } from '../data/places';

const COUNTRIES = countriesIn('en');

type Listed = SuggestionOf<SearchBar['search']>;
type Suggestion = OmniboxItem<Listed>;

@Component({
  imports: [NGC_OMNIBOX, FormsModule, JsonPipe],
  styles: `
    .filter {
      min-height: 1.75rem;
      padding-inline: 0.625rem;
      border-radius: 1rem;
      font-size: 0.9em;
    }
    .forget {
      position: absolute;
      inset: 0 0 0 auto;
      width: 2.75rem;
      align-content: center;
      text-align: center;
    }
  `,
  template: `
    <div class="switches">
      <label>
        <input type="checkbox" [(ngModel)]="slow" />
        Slow server
      </label>
      <label>
        <input type="checkbox" [(ngModel)]="fail" />
        Broken server
      </label>
    </div>
    <form role="search" (submit)="go(box.value())">
      <label for="search">Search places</label>
      <ngc-omnibox
        #box="ngcOmnibox"
        openOnFocus
        [source]="search"
        [(value)]="text"
        (chosen)="$event.preventDefault(); pick($event.choice, box)"
      >
        @for (filter of filters(); track filter.code) {
          <button
            type="button"
            class="button filter"
            [attr.aria-label]="'Remove country:' + filter.name"
            (click)="box.focus(); drop(filter.code)"
          >
            country:{{ filter.name }} ×
          </button>
        }
        <ngc-omnibox-field>
          <input
            #field
            id="search"
            enterkeyhint="search"
            aria-describedby="keys"
            (keydown.backspace)="backspace($event, field.value)"
            (keydown.shift.delete)="forget(box.highlightedSuggestion())"
          />
        </ngc-omnibox-field>
        <ngc-omnibox-suggestions>
          <div *ngcOmniboxCategory="let group of box">
            <div ngc-omnibox-suggestions-header>{{ group.name }}</div>
          </div>
          <div *ngcOmniboxItem="let each of box">
            <span [innerHTML]="label(each) | ngcOmniboxHighlightMatch: box.query()"></span>
            &ngsp;
            @if (typeof each === 'string') {
              <span
                class="forget"
                aria-hidden="true"
                title="Remove"
                (click)="$event.stopPropagation(); forget(each)"
              >
                ×
              </span>
            } @else if ('country' in each) {
              <small>{{ each.country }}</small>
            }
          </div>
          <div ngc-omnibox-suggestions-loading>Loading…</div>
          <div ngc-omnibox-suggestions-error>Cities cannot be searched just now.</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
      <small id="keys">Shift+Delete removes a recent search.</small>
    </form>
    <p class="value">{{ { q: submitted(), country: codes() } | json }}</p>
  `,
})
export class SearchBar {
  private api = inject(CitiesApi);
  private router = inject(Router);
  private params = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });
  private recent = new RecentQueries({ key: 'demo-searches' });

  slow = signal(false);
  fail = signal(false);
  submitted = computed(() => this.params().get('q'));
  codes = computed(() => this.params().getAll('country'));
  filters = computed(() => COUNTRIES.filter(({ code }) => this.codes().includes(code)));
  /** Every navigation, Back included, puts the URL's query in the field. */
  text = linkedSignal(() => this.params().get('q'));

  private countries = localSource(COUNTRIES, { text: 'name', secondaryText: 'code' });
  private cities: OmniboxSource<City> = ({ query, cursor }) =>
    this.api.search(query, cursor, {
      country: this.codes(),
      delay: this.slow() ? 1500 : 0,
      fail: this.fail(),
    });

  search = fieldedSource({
    fields: { country: { source: this.countries, aliases: ['in'] } },
    otherwise: combineSources([
      { category: 'Recent', source: this.recent.source, active: ({ query }) => !query },
      { category: 'Countries', source: this.countries, limit: 3, active: ({ query }) => !!query },
      { category: 'Cities', source: this.cities, active: ({ query }) => !!query },
    ]),
  });

  label(each: Suggestion): string {
    if (typeof each === 'string') return each;
    return 'value' in each ? each.value.name : 'text' in each ? each.text : each.name;
  }

  /** A pick is a filter or a search. Either way it goes to the URL, not into the value. */
  pick(choice: Suggestion, box: OmniboxController<Listed>): void {
    const isFilter = typeof choice === 'object' && 'value' in choice;
    box.clear();
    if (isFilter) this.go(null, [...new Set([...this.codes(), choice.value.code])]);
    else this.go(this.label(choice));
  }

  go(text: unknown, country = this.codes()): void {
    const q = typeof text === 'string' ? text.trim() || null : null;
    if (q) this.recent.add(q);
    this.text.set(q);
    this.router.navigate([], { queryParams: { q, country } });
  }

  drop(code: string | undefined): void {
    const country = this.codes().filter((each) => each !== code);
    this.router.navigate([], { queryParams: { country }, queryParamsHandling: 'merge' });
  }

  backspace(event: Event, text: string): void {
    if (!text && !(event as KeyboardEvent).repeat) this.drop(this.filters().at(-1)?.code);
  }

  forget(each: Suggestion | null): void {
    if (typeof each === 'string') this.recent.remove(each);
  }
}
