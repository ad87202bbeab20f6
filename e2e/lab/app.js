// The lab compiles an app from a test's template at run time, in development mode, against the built package.
import '@angular/compiler';
import { Dialog } from '@angular/cdk/dialog';
import { DragDropModule } from '@angular/cdk/drag-drop';
import { ScrollingModule } from '@angular/cdk/scrolling';
import { AsyncPipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  NgZone,
  resource,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField, required, submit } from '@angular/forms/signals';
import { MatDialog } from '@angular/material/dialog';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatMenuModule } from '@angular/material/menu';
import { MatSelectModule } from '@angular/material/select';
import {
  provideClientHydration,
  withEventReplay,
  withIncrementalHydration,
} from '@angular/platform-browser';
import { RouterLink } from '@angular/router';
import { NGC_OMNIBOX } from 'ngc-omnibox';
import { NgcOmniboxMatField } from 'ngc-omnibox/material';
import { NgcOmniboxOverlay } from 'ngc-omnibox/overlay';
import { NGC_SELECT } from 'ngc-omnibox/select';
import {
  batchedResolver,
  localSource,
  mentionSource,
  querySource,
  RecentQueries,
  resourceSource,
} from 'ngc-omnibox/sources';
import * as rxjs from 'rxjs';

const CITIES = ['Lima', 'Lisbon', 'London', 'New York', 'Paris', '서울', '東京'];

const STYLES = `
  input, textarea { box-sizing: border-box; width: 300px; font: 16px sans-serif; }
  .list { box-sizing: border-box; max-height: 300px; overflow-y: auto; background: #fff; }
  .row { box-sizing: border-box; min-height: 30px; }
  .header { position: sticky; top: 0; height: 24px; background: #eee; }
  [data-highlighted] { background: #cde; }`;

const kit = {
  batchedResolver,
  Dialog,
  form,
  FormControl,
  inject,
  localSource,
  MatDialog,
  mentionSource,
  querySource,
  RecentQueries,
  required,
  resource,
  resourceSource,
  rxjs,
  signal,
  submit,
  Validators,
  range: (length, from = 0) => Array.from({ length }, (_, index) => from + index),
};

/** The server and the browser must agree on this. */
export function provideHydration({ template, replay }) {
  if (template.includes('@defer (hydrate'))
    return provideClientHydration(withIncrementalHydration());
  return provideClientHydration(...(replay ? [withEventReplay()] : []));
}

/** `setup` is the text of a function that takes the kit and gives the component's members. */
export function defineApp({ template, setup = '() => ({})', styles = '', shadow = false }) {
  return Component({
    selector: 'lab-app',
    template,
    styles: [STYLES + styles],
    encapsulation: shadow ? ViewEncapsulation.ShadowDom : ViewEncapsulation.Emulated,
    changeDetection: ChangeDetectionStrategy.OnPush,
    imports: [
      AsyncPipe,
      NGC_OMNIBOX,
      NGC_SELECT,
      NgcOmniboxOverlay,
      NgcOmniboxMatField,
      ReactiveFormsModule,
      FormsModule,
      FormField,
      MatFormFieldModule,
      MatMenuModule,
      MatSelectModule,
      DragDropModule,
      ScrollingModule,
      RouterLink,
    ],
  })(
    class {
      control = new FormControl(null);
      show = signal(true);
      log = [];
      zone = inject(NgZone);
      source = ({ query }) =>
        CITIES.filter((city) => city.toLowerCase().startsWith(query.toLowerCase()));

      constructor() {
        globalThis.app = Object.assign(this, (0, eval)(`(${setup})`)(kit));
      }
    },
  );
}
