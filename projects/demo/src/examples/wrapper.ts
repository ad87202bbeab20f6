import { JsonPipe, NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  Component,
  contentChild,
  Directive,
  inject,
  input,
  signal,
  TemplateRef,
} from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { NGC_OMNIBOX, NgcOmniboxWrapper, OmniboxSource } from 'ngc-omnibox';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { localSource } from 'ngc-omnibox/sources';
import { countriesIn } from '../data/places';

/** Marks the user's row template. `of source` types its variable. */
@Directive({ selector: '[demoRow]' })
export class Row<T> {
  readonly demoRowOf = input.required<OmniboxSource<T>>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<T>(_row: Row<T>, _context: unknown): _context is { $implicit: T } {
    return true;
  }
}

let nextId = 0;

@Component({
  selector: 'demo-select',
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, NgTemplateOutlet],
  hostDirectives: [NgcOmniboxWrapper],
  template: `
    <label [for]="id">{{ label() }}</label>
    <ngc-omnibox
      wrapped
      requireMatch
      openOnFocus
      selectOnFocus
      [readonly]="readonly()"
      [source]="source()"
    >
      <ngc-omnibox-field>
        <input [id]="id" [attr.aria-describedby]="error() ? id + '-error' : null" />
      </ngc-omnibox-field>
      <ngc-omnibox-suggestions ngcOmniboxOverlay>
        <div *ngcOmniboxItem="let item">
          <ng-container *ngTemplateOutlet="row().template; context: { $implicit: item }" />
        </div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p [id]="id + '-error'" [hidden]="!error()">{{ error() }}</p>
  `,
})
export class Select<T> {
  readonly label = input.required<string>();
  readonly source = input.required<OmniboxSource<T>>();
  readonly error = input('');
  /** Signal forms set an input of this name. */
  readonly readonly = input(false, { transform: booleanAttribute });

  protected readonly id = `select-${nextId++}`;
  protected readonly row = contentChild.required(Row);
}

@Component({
  imports: [Select, Row, ReactiveFormsModule, JsonPipe],
  template: `
    <div class="switches">
      <label>
        <input type="checkbox" (change)="isLocked.set(!isLocked())" />
        Read only
      </label>
    </div>
    <form #form="ngForm" [formGroup]="address">
      <demo-select
        label="Country"
        [error]="address.invalid && (address.touched || form.submitted) ? 'Choose a country.' : ''"
        formControlName="country"
        [readonly]="isLocked()"
        [source]="countries"
      >
        <ng-container *demoRow="let country of countries">
          {{ country.name }}
          <small>{{ country.code }}</small>
        </ng-container>
      </demo-select>
      <div class="row">
        <button class="button">Save</button>
        <button type="reset" class="button">Reset</button>
      </div>
    </form>
    <p class="value">{{ address.value | json }}</p>
  `,
})
export class Wrapper {
  isLocked = signal(false);
  address = new FormGroup({ country: new FormControl<string | null>(null, Validators.required) });
  countries = localSource(countriesIn('en'), { label: 'name', value: 'code' });
}
