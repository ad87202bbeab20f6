import { JsonPipe, NgTemplateOutlet } from '@angular/common';
import {
  AfterContentChecked,
  booleanAttribute,
  Component,
  contentChild,
  Directive,
  inject,
  Injector,
  input,
  signal,
  TemplateRef,
} from '@angular/core';
import {
  ControlValueAccessor,
  FormControl,
  FormGroup,
  FormGroupDirective,
  NG_VALUE_ACCESSOR,
  NgControl,
  NgForm,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { NGC_OMNIBOX, OmniboxSource } from 'ngc-omnibox';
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
  imports: [NGC_OMNIBOX, NgcOmniboxOverlay, NgTemplateOutlet, ReactiveFormsModule],
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: Select, multi: true }],
  template: `
    <label [for]="id">{{ label() }}</label>
    <ngc-omnibox
      requireMatch
      openOnFocus
      selectOnFocus
      [readonly]="readonly()"
      [formControl]="inner"
      [source]="source()"
      (valueChange)="onChange($event)"
      (blurred)="onTouched()"
    >
      <ngc-omnibox-field>
        <input
          [id]="id"
          [attr.aria-required]="isRequired() || null"
          [attr.aria-invalid]="isInvalid() || null"
          [attr.aria-describedby]="isInvalid() ? id + '-error' : null"
        />
      </ngc-omnibox-field>
      <ngc-omnibox-suggestions ngcOmniboxOverlay>
        <div *ngcOmniboxItem="let item">
          <ng-container *ngTemplateOutlet="row().template; context: { $implicit: item }" />
        </div>
      </ngc-omnibox-suggestions>
    </ngc-omnibox>
    <p [id]="id + '-error'" [hidden]="!isInvalid()">{{ error() }}</p>
  `,
})
export class Select<T> implements ControlValueAccessor, AfterContentChecked {
  readonly label = input.required<string>();
  readonly source = input.required<OmniboxSource<T>>();
  readonly error = input('');
  readonly required = input(false, { transform: booleanAttribute });
  /** Signal forms set an input of this name. */
  readonly readonly = input(false, { transform: booleanAttribute });

  private readonly injector = inject(Injector);
  private readonly form =
    inject(FormGroupDirective, { optional: true }) ?? inject(NgForm, { optional: true });
  protected readonly id = `select-${nextId++}`;
  protected readonly row = contentChild.required(Row);
  protected readonly inner = new FormControl<unknown>(null);
  protected readonly isRequired = signal(false);
  protected readonly isInvalid = signal(false);
  protected onChange: (value: unknown) => void = () => undefined;
  protected onTouched: () => void = () => undefined;

  /** A form does not tell its value accessor of validity, so it is read after each check. */
  ngAfterContentChecked(): void {
    const control = this.injector.get(NgControl, null, { self: true })?.control;
    this.isRequired.set(this.required() || !!control?.hasValidator(Validators.required));
    this.isInvalid.set(!!control?.invalid && (control.touched || !!this.form?.submitted));
  }

  writeValue(value: unknown): void {
    this.inner.setValue(value);
  }

  setDisabledState(isDisabled: boolean): void {
    if (isDisabled) this.inner.disable();
    else this.inner.enable();
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }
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
    <form [formGroup]="address">
      <demo-select
        label="Country"
        error="Choose a country."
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
