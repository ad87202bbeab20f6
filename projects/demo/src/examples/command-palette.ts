import { JsonPipe } from '@angular/common';
import { Component, ElementRef, inject, signal, viewChild } from '@angular/core';
import { Router } from '@angular/router';
import { NGC_OMNIBOX, OmniboxChoiceEvent } from 'ngc-omnibox';
import { combineSources, localSource } from 'ngc-omnibox/sources';
import { EXAMPLES } from '../shell/examples';

interface Command {
  name: string;
  run(): unknown;
}

@Component({
  imports: [NGC_OMNIBOX, JsonPipe],
  host: {
    '(document:keydown.control.k)': 'open($event)',
    '(document:keydown.meta.k)': 'open($event)',
  },
  styles: `
    dialog {
      margin-top: 15vh;
      padding: 0;
      width: min(34rem, 90vw);
    }
    ngc-omnibox {
      padding: 0;
      border: 0;
      outline: 0;
    }
    input {
      padding: 1rem;
      font-size: 1.15rem;
    }
    ngc-omnibox-suggestions {
      position: static;
      width: 100%;
      margin: 0;
      border-width: 1px 0 0;
      border-radius: 0;
      box-shadow: none;
    }
  `,
  template: `
    <p><button type="button" class="button" (click)="open($event)">Open the palette</button></p>
    <dialog #dialog aria-label="Commands" (close)="box.clear()">
      <ngc-omnibox
        #box="ngcOmnibox"
        requireMatch
        openOnFocus
        [source]="commands"
        (chosen)="run($event)"
        (suggestionsHidden)="dialog.close()"
      >
        <ngc-omnibox-field>
          <input aria-label="Command" placeholder="Type a command…" />
        </ngc-omnibox-field>
        <ngc-omnibox-suggestions>
          <div *ngcOmniboxCategory="let group of box">
            <div ngc-omnibox-suggestions-header>{{ group.name }}</div>
          </div>
          <div
            *ngcOmniboxItem="let command of box"
            [innerHTML]="command.name | ngcOmniboxHighlightMatch: box.query()"
          ></div>
          <div ngc-omnibox-suggestions-empty>No such command</div>
        </ngc-omnibox-suggestions>
      </ngc-omnibox>
    </dialog>
    <p class="value">{{ { lastCommand: last() } | json }}</p>
  `,
})
export class CommandPalette {
  private router = inject(Router);
  private dialog = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  last = signal<string | null>(null);

  private schemes: Command[] = ['dark', 'light'].map((scheme) => ({
    name: `Use the ${scheme} theme`,
    run: () => (document.documentElement.style.colorScheme = scheme),
  }));
  private pages: Command[] = EXAMPLES.map(({ title, path }) => ({
    name: title,
    run: () => this.router.navigate([path]),
  }));
  commands = combineSources([
    { category: 'Appearance', source: localSource(this.schemes, { text: 'name' }) },
    { category: 'Go to', source: localSource(this.pages, { text: 'name' }) },
  ]);

  open(event: Event): void {
    event.preventDefault();
    this.dialog().nativeElement.showModal();
  }

  run(event: OmniboxChoiceEvent<{ name: string; children: readonly Command[] }>): void {
    event.preventDefault();
    event.omnibox.close();
    this.last.set(event.choice.name);
    event.choice.run();
  }
}
