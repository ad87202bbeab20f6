// Compiles templates of <ngc-select> against the built package: the right ones must pass, and each wrong one must fail.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';

const BY_CODE = '[items]="countries" itemLabel="name" itemValue="code"';
const RIGHT = [
  `${BY_CODE} [(value)]="code"`,
  `${BY_CODE} [(value)]="sureCode"`,
  `${BY_CODE} [(value)]="anything"`,
  `${BY_CODE} value="JP" (valueChange)="takeCode($event)"`,
  `${BY_CODE} (valueChange)="takeCode($event)" (selectionChange)="takeCountry($event)"`,
  `${BY_CODE} multiple [(value)]="codes" (selectionChange)="takeCountries($event)"`,
  `${BY_CODE} multiple [value]="fixedCodes"`,
  `${BY_CODE} [multiple]="true" [(value)]="codes"`,
  `${BY_CODE} [multiple]="isMany" [(value)]="either"`,
  `${BY_CODE} [multiple]="isMany" [(value)]="codes"`,
  `${BY_CODE} [formField]="tree.code"`,
  `${BY_CODE} multiple [formField]="tree.codes"`,
  `${BY_CODE} [(ngModel)]="code" [createChoice]="create"`,
  '[items]="loading()" itemLabel="name" itemGroup="name" itemDisabled="isClosed" [(value)]="country"',
  '[items]="countries" [itemLabel]="nameOf" [itemValue]="idOf" [(value)]="id"',
  '[items]="countries" [itemLabel]="c => c.name" [itemValue]="c => c.code" [(value)]="code"',
  '[items]="fixedCodes" [(value)]="code"',
  '[items]="literals" [(value)]="code"',
  '[items]="[]" [(value)]="code"',
  '[items]="untyped" itemLabel="whatever" itemValue="other" [(value)]="code"',
  '[source]="search" itemLabel="name" itemValue="id" [(value)]="id"',
  '[(value)]="id" (selectionChange)="takeCode($event)"',
  'multiple [(value)]="codes"',
];
const WRONG = [
  '[items]="countries" itemLabel="nmae"',
  '[items]="countries" itemLabel="name" itemValue="cdoe"',
  '[source]="search" itemLabel="nmae"',
  '[items]="stream"',
  '[items]="countries" [itemLabel]="c => c.name" [itemValue]="c => c.cdoe"',
  `${BY_CODE} [(value)]="id"`,
  `${BY_CODE} [(value)]="country"`,
  `${BY_CODE} [(value)]="codes"`,
  `${BY_CODE} multiple [(value)]="code"`,
  `${BY_CODE} (selectionChange)="takeCode($event)"`,
  `${BY_CODE} search="yes"`,
  '[items]="countries" itemLabel="name" [(value)]="code"',
  '[source]="search" itemLabel="name" itemValue="id" [(value)]="code"',
];

const component = (attributes) => `
import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { OmniboxSource } from 'ngc-omnibox';
import { NGC_SELECT } from 'ngc-omnibox/select';
import { of } from 'rxjs';

interface Country { id: number; code: string; name: string; isClosed?: boolean }

@Component({ imports: [NGC_SELECT, FormsModule, FormField], template: '<ngc-select ${attributes} />' })
export class Example {
  countries: Country[] = [];
  loading = signal<Country[] | undefined>(undefined);
  literals = ['a', 'b'] as const;
  untyped: any[] = [];
  stream = of(this.countries);
  search: OmniboxSource<Country> = () => [];
  code = signal<string | null>(null);
  sureCode = 'JP';
  anything = signal<unknown>(null);
  codes = signal<string[]>([]);
  fixedCodes: readonly string[] = [];
  either = signal<string | string[] | null>(null);
  id = signal<number | null>(null);
  country = signal<Country | null>(null);
  tree = form(signal({ code: '', codes: [] as string[] }));
  isMany: boolean = true;
  nameOf = (country: Country) => country.name;
  idOf = (country: Country) => country.id;
  create = (name: string) => ({ id: 0, code: name, name });
  takeCode(_code: string | null) {}
  takeCountry(_country: Country | null) {}
  takeCountries(_countries: Country[]) {}
}`;

const folder = 'out-tsc/select-types';
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const all = [...RIGHT, ...WRONG];
all.forEach((attributes, index) =>
  writeFileSync(`${folder}/case-${index}.ts`, component(attributes)),
);
const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { paths: {}, outDir: 'out' },
  angularCompilerOptions: {
    extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } },
  },
  include: ['*.ts'],
};
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
const ngc = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
const { stderr } = spawnSync(process.execPath, [ngc, '-p', folder], { encoding: 'utf8' });
const failed = all.filter((_, index) => stderr.includes(`case-${index}.ts`));
assert.deepEqual(failed, WRONG);
console.log(`${RIGHT.length} right selects compile, and ${WRONG.length} wrong ones do not.`);
