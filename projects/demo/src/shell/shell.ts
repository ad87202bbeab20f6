import { httpResource } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { ActivatedRoute, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { EXAMPLES } from './examples';

/** The page around the examples: a menu, the running example, and its source code. */
@Component({
  selector: 'demo-shell',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  styleUrl: 'shell.css',
  template: `
    <header>
      <strong>ngc-omnibox</strong>
      <span>Your markup. Its behaviour.</span>
    </header>
    <nav aria-label="Examples">
      @for (example of examples; track example) {
        <a [routerLink]="example.path" routerLinkActive ariaCurrentWhenActive="page">
          {{ example.title }}
        </a>
      }
    </nav>
    <main>
      <h1>{{ current()?.title }}</h1>
      <p>{{ current()?.data?.about }}</p>
      <div class="stage"><router-outlet (activate)="show()" /></div>
      <h2>{{ current()?.path }}.ts</h2>
      <pre tabindex="0"><code>{{ source.hasValue() ? source.value() : '' }}</code></pre>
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
  protected readonly examples = EXAMPLES;
  protected readonly current = signal<(typeof EXAMPLES)[number] | undefined>(undefined);
  protected readonly source = httpResource.text(
    () => this.current() && `source/${this.current()?.path}.ts`,
  );

  protected show(): void {
    this.current.set(
      EXAMPLES.find(({ path }) => path === this.route.firstChild?.routeConfig?.path),
    );
  }
}
