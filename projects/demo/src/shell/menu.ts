import { afterRenderEffect, Component, ElementRef, input, viewChild } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Example, GROUPS } from './examples';

/** The links to the examples: a column, or on a narrow screen a strip that scrolls. */
@Component({
  selector: 'demo-menu',
  imports: [RouterLink],
  styleUrl: 'menu.css',
  template: `
    <nav #strip aria-label="Examples">
      @for (group of groups; track group) {
        <div>
          <h2>{{ group.name }}</h2>
          @for (example of group.examples; track example) {
            <a
              [routerLink]="example.path"
              [attr.aria-current]="example === current() ? 'page' : null"
            >
              {{ example.title }}
            </a>
          }
        </div>
      }
    </nav>
  `,
})
export class Menu {
  readonly current = input<Example>();
  protected readonly groups = GROUPS;
  private readonly strip = viewChild.required<ElementRef<HTMLElement>>('strip');

  constructor() {
    afterRenderEffect(() => {
      if (this.current()) this.centreCurrentLink();
    });
  }

  /** `scrollIntoView` would move the page as well. */
  private centreCurrentLink(): void {
    const strip = this.strip().nativeElement;
    const link = strip.querySelector<HTMLElement>('[aria-current]')!;
    strip.scrollLeft = link.offsetLeft - (strip.clientWidth - link.offsetWidth) / 2;
  }
}
