import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { By } from '@angular/platform-browser';
import { NGC_OMNIBOX, OmniboxController } from 'ngc-omnibox';
import { OmniboxHarness } from 'ngc-omnibox/testing';

export const CITIES = Object.freeze(
  ['Lima', 'Lisbon', 'London', 'New York', 'Paris'].map((name, id) => Object.freeze({ id, name })),
);
export const [LIMA, LISBON, LONDON, , PARIS] = CITIES;

export const FIELD = '<ngc-omnibox-field><input aria-label="City" /></ngc-omnibox-field>';
export const ITEM = '<div *ngcOmniboxItem="let each">{{ each?.name ?? each }}</div>';
export const CATEGORY = `
  <div *ngcOmniboxCategory="let each"><b ngc-omnibox-suggestions-header>{{ each.name }}</b></div>`;
export const CHIPS = `
  <ngc-omnibox-choices>
    <span *ngcOmniboxChoice="let each">{{ each?.name ?? each }}</span>
  </ngc-omnibox-choices>`;

export const panel = (rows = ITEM) => `
  <ngc-omnibox-suggestions>
    ${rows}
    <ngc-omnibox-suggestions-loading>Loading</ngc-omnibox-suggestions-loading>
    <ngc-omnibox-suggestions-empty>Empty</ngc-omnibox-suggestions-empty>
    <ngc-omnibox-suggestions-error>Failed</ngc-omnibox-suggestions-error>
  </ngc-omnibox-suggestions>`;

/** An omnibox of cities in a form, with further attributes. */
export const cityBox = (attributes = '', content = FIELD + panel()) => `
  <form (submit)="$event.preventDefault()">
    <ngc-omnibox [formControl]="control" [source]="source" [displayWith]="name" ${attributes}>
      ${content}
    </ngc-omnibox>
  </form>`;

/** A source whose replies the test gives by hand. */
export function heldSource() {
  const requests = [];
  const source = (request) =>
    new Promise((resolve, reject) => requests.push(Object.assign(request, { resolve, reject })));
  return { source, requests };
}

export function create(template, state = {}, metadata = {}) {
  const app = {
    control: new FormControl<unknown>(null),
    source: ({ query }) =>
      CITIES.filter(({ name }) => name.toLowerCase().startsWith(query.toLowerCase())),
    name: (each) => each.name ?? String(each),
    id: (each) => each.id,
    show: signal(true),
    ...state,
  };
  const Host = Component({
    template,
    changeDetection: ChangeDetectionStrategy.OnPush,
    ...metadata,
    imports: [NGC_OMNIBOX, ReactiveFormsModule, FormsModule, metadata['imports'] ?? []],
    // Angular warns of components that it cannot tell apart.
    selector: `spec-host-${hosts++}`,
  })(
    class {
      constructor() {
        Object.assign(this, app);
      }
    },
  );
  const fixture = TestBed.createComponent(Host);
  return { fixture, app: fixture.componentInstance as typeof app };
}
let hosts = 0;

/** Renders a template, and gives the ways in which a user and an app reach its first omnibox. */
export async function render(template = cityBox(), state = {}, metadata = {}) {
  const { fixture, app } = create(template, state, metadata);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const user = await loader.getHarness(OmniboxHarness);
  const box = fixture.debugElement.query(By.css('ngc-omnibox')).injector.get(OmniboxController);
  const values = [];
  app.control.valueChanges.subscribe((value) => values.push(value));
  const settle = async () => {
    await Promise.resolve();
    await fixture.whenStable();
  };
  return {
    fixture,
    app,
    loader,
    user,
    box,
    values,
    settle,
    control: app.control,
    get field() {
      return box.fieldElement();
    },
    find: (selector) => fixture.nativeElement.querySelector(selector),
    /** The payloads of an output from now on. */
    record(output) {
      const payloads = [];
      box[output].subscribe((payload) => payloads.push(payload));
      return payloads;
    },
    /** Presses keys in turn, and tells whether the last was consumed. */
    async press(...keys) {
      let event;
      for (const key of keys) {
        box.focus();
        const init = typeof key === 'string' ? { key } : key;
        event = new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init });
        box.fieldElement().dispatchEvent(event);
        await settle();
      }
      return event.defaultPrevented;
    },
    /** Replaces the field's text in one edit. */
    async fill(text, init = {}) {
      box.focus();
      box.fieldElement().value = text;
      box
        .fieldElement()
        .dispatchEvent(
          new InputEvent('input', { bubbles: true, inputType: 'insertText', ...init }),
        );
      await settle();
    },
  };
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Resolves with the next thing that the live region says. */
export async function nextSpoken({ find }) {
  const region = find('[aria-live]');
  region.textContent = '';
  while (!region.textContent) await sleep(10);
  return region.textContent;
}
