import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { localSource } from 'ngc-omnibox/sources';
import { GROUPS } from '../shell/examples';

const PAGES = GROUPS.flatMap(({ name, examples }) =>
  examples.map(({ path, title, about }) => ({ path, title, about, section: name })),
);

@Component({
  imports: [NGC_OMNIBOX, RouterLink, JsonPipe],
  styles: `
    small {
      display: block;
    }
  `,
  template: `
    <div role="search">
      <label for="page">Search this site</label>
      <ngc-omnibox #box="ngcOmnibox" requireMatch openOnFocus [source]="pages">
        <ngc-omnibox-field><input id="page" placeholder="Try “form”" /></ngc-omnibox-field>
        <button ngc-omnibox-clear></button>
        <ngc-omnibox-suggestions>
          <div *ngcOmniboxCategory="let section of box">
            <div ngc-omnibox-suggestions-header>{{ section.name }}</div>
          </div>
          <a *ngcOmniboxItem="let page of box" [routerLink]="['/', page.path]">
            <span [innerHTML]="page.title | ngcOmniboxHighlightMatch: box.query()"></span>
            <small>{{ page.about }}</small>
          </a>
          <div ngc-omnibox-suggestions-empty>No pages</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
    </div>
    <p class="value">{{ box.value() | json }}</p>
  `,
})
export class SiteSearch {
  pages = localSource(PAGES, {
    label: 'title',
    value: 'path',
    secondaryText: 'about',
    groupBy: 'section',
  });
}
