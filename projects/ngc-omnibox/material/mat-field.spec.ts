import { Component, forwardRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, NG_VALUE_ACCESSOR, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxMatField } from './mat-field';

@Component({
  selector: 'app-address',
  imports: [NGC_OMNIBOX, NgcOmniboxMatField, MatFormFieldModule],
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Address), multi: true }],
  template: `
    <mat-form-field>
      <ngc-omnibox ngcOmniboxMatField [source]="source"><ngc-omnibox-field /></ngc-omnibox>
    </mat-form-field>
  `,
})
class Address {
  source = () => [];
  writeValue = jest.fn();
  registerOnChange = jest.fn();
  registerOnTouched = jest.fn();
}

@Component({
  imports: [Address, ReactiveFormsModule],
  template: '<app-address [formControl]="address" />',
})
class Order {
  address = new FormControl(null, Validators.required);
}

test('an unbound omnibox does not show the error of a control around it', async () => {
  const fixture = TestBed.createComponent(Order);
  fixture.componentInstance.address.markAsTouched();
  await fixture.whenStable();
  const page: HTMLElement = fixture.nativeElement;
  expect(page.querySelector('mat-form-field')!.className).not.toContain('invalid');
  expect(page.querySelector('input')!.getAttribute('aria-invalid')).toBeNull();
});
