import { Component, inject, signal } from '@angular/core';
import { ActivatedRoute, RouterOutlet } from '@angular/router';
import { Example, EXAMPLES } from './examples';
import { Menu } from './menu';
import { SourceCode } from './source-code';

/** The page around the examples: a menu, the running example, and its source code. */
@Component({
  selector: 'demo-shell',
  imports: [Menu, RouterOutlet, SourceCode],
  styleUrl: 'shell.css',
  template: `
    <header>
      <strong>ngc-omnibox</strong>
      <span>Your markup. Its behaviour.</span>
    </header>
    <demo-menu [current]="current()" />
    <main>
      <h1>{{ current()?.title }}</h1>
      <p>{{ current()?.about }}</p>
      <div class="stage"><router-outlet (activate)="followRoute()" /></div>
      <h2>{{ current()?.path }}.ts</h2>
      <pre tabindex="0"><demo-source-code [path]="current()?.path" /></pre>
    </main>
    <footer>
      Places from
      <a href="https://www.geonames.org/">GeoNames</a>
      , under
      <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>
      .
    </footer>
  `,
})
export class Shell {
  private readonly route = inject(ActivatedRoute);
  protected readonly current = signal<Example | undefined>(undefined);

  protected followRoute(): void {
    this.current.set(
      EXAMPLES.find(({ path }) => path === this.route.firstChild?.routeConfig?.path),
    );
  }
}
