import { getDebugNode } from '@angular/core';
import { NgControl } from '@angular/forms';
import type { Core } from '../controller/core';
import { GROUP, PANEL, TERM_READER } from '../controller/points';
import { traitsOf } from '../controller/source-traits';
import { afterRenderWhen } from '../dom/after-render-when';

// This runs in development only. It warns and never throws, since 1.0 accepted all of these.

/** The directives that have an entry point of their own. The rest are in NGC_OMNIBOX. */
const IMPORTS: Record<string, string> = {
  ngcOmniboxOverlay: "NgcOmniboxOverlay from 'ngc-omnibox/overlay'",
  ngcOmniboxMatField: "NgcOmniboxMatField from 'ngc-omnibox/material'",
};

type Warn = (message: string) => void;

/** Says what is wrong with the markup of an omnibox, and how to mend it. Each thing is said once. */
export function warnOfCommonMistakes(core: Core, host: HTMLElement): void {
  const { omnibox, state } = core;
  const said = new Set<string>();
  const warn: Warn = (message) => {
    if (!said.has(message)) console.warn(`ngc-omnibox: ${message}`);
    said.add(message);
  };
  const check = () => {
    checkSource(core, warn);
    checkField(core, warn);
    checkImports(core, host, warn);
    checkLabels(core, host, warn);
  };
  const { list, choices } = state;
  afterRenderWhen(
    () => [omnibox.source(), omnibox.fieldElement(), list.isShown(), choices.count()],
    check,
  );
}

function checkSource({ omnibox, state, register }: Core, warn: Warn): void {
  const source: unknown = omnibox.source();
  if (Array.isArray(source)) {
    warn(
      '[source] is an array, but must be a function of the query. Make one in a property, with ' +
        "localSource(array) from 'ngc-omnibox/sources'.",
    );
  }
  if (traitsOf(source)?.syntax && !register.get(TERM_READER)) {
    warn(
      'mentionSource and querySource complete at the caret. Add "atCaret" to the <ngc-omnibox>, and ' +
        "NGC_OMNIBOX to the component's imports.",
    );
  }
  const isDrawn = state.list.isShown() && !!register.get(PANEL);
  if (isDrawn && traitsOf(source)?.givesCategories && !register.get(GROUP)) {
    warn(
      'the source gives categories, which show as plain rows. Add *ngcOmniboxCategory to the panel.',
    );
  }
}

function checkField({ omnibox }: Core, warn: Warn): void {
  for (const element of [omnibox.fieldElement(), omnibox.ɵcontrol()]) {
    const control = element && getDebugNode(element)?.injector.get(NgControl, null, { self: true });
    if (!control) continue;
    warn(
      `a form directive is on the <${element.localName}>, where it stores the typed letters and not ` +
        'the choice. Move formControlName, [formControl], ngModel or [formField] to the <ngc-omnibox>.',
    );
  }
}

/** Angular takes an attribute whose directive is not imported for a plain one, and says nothing. */
function checkImports({ omnibox }: Core, host: HTMLElement, warn: Warn): void {
  for (const element of [host, ...Array.from(host.querySelectorAll('*'))]) {
    for (const name of element.getAttributeNames()) {
      if (!/^ngc-?omnibox./.test(name) || hasDirective(element, name)) continue;
      // Material's directive on a wrapper hands its attribute on, for the theme.
      if (name === 'ngcomniboxmatfield' && element.hasAttribute('wrapped')) continue;
      // The DOM has lost the attribute's capitals.
      const written = Object.keys(IMPORTS).find((each) => each.toLowerCase() === name) ?? name;
      const wanted = IMPORTS[written] ?? "NGC_OMNIBOX from 'ngc-omnibox'";
      warn(
        `the attribute ${written} on <${element.localName}> does nothing, since no directive matches ` +
          `it. Check its spelling, and add ${wanted} to the component's imports.`,
      );
    }
  }
  if (
    omnibox.createOnBlur() &&
    omnibox.createChoice() &&
    !hasDirective(host, 'NgcOmniboxCreateChoice')
  ) {
    warn(
      "createOnBlur does nothing. Add NGC_OMNIBOX or NgcOmniboxCreateChoice to the component's imports.",
    );
  }
}

/** Each directive is named as its attribute is, apart from case, dashes and what a bundler adds. */
function hasDirective(element: Element, name: string): boolean {
  const letters = (text = '') => text.toLowerCase().replace(/[^a-z]/g, '');
  const tokens: { name?: string }[] = getDebugNode(element)?.providerTokens ?? [];
  return tokens.some((token) => letters(token.name) === letters(name));
}

function checkLabels({ state }: Core, host: HTMLElement, warn: Warn): void {
  const [first] = state.choices.list();
  const isObject = typeof first === 'object' && first !== null;
  if (!isObject || state.settings.displayWith() || host.querySelector('[data-omnibox-slot=choice]'))
    return;
  warn(
    'an object is chosen, and nothing gives its label, so it is neither shown nor spoken. Bind ' +
      '[displayWith], give localSource a "label", or show the choices with *ngcOmniboxChoice.',
  );
}
