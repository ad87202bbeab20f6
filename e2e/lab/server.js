import { defineApp, provideHydration } from './app.js';
import { readFileSync } from 'node:fs';
import { ErrorHandler } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { labPage } from './page.js';

/** The script that records early events, which Angular's CLI puts into an app's page. */
function contract() {
  const code = readFileSync('node_modules/@angular/core/event-dispatch-contract.min.js', 'utf8');
  return `<script id="ng-event-dispatch-contract">${code}</script>`;
}

/** Gives the page, and the errors that Angular caught while it rendered. */
export async function renderOnServer(options) {
  const errors = [];
  const providers = [
    provideServerRendering(),
    provideHydration(options),
    { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error.stack) } },
  ];
  const bootstrap = (context) => bootstrapApplication(defineApp(options), { providers }, context);
  const document = options.replay
    ? labPage().replace('<body>', () => `<body>${contract()}`)
    : labPage();
  const body = await renderApplication(bootstrap, { document, url: '/lab' });
  return { body, errors };
}
