import { defineApp } from './app.js';
import { ErrorHandler } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { labPage } from './page.js';

/** Gives the page, and the errors that Angular caught while it rendered. */
export async function renderOnServer(options) {
  const errors = [];
  const providers = [
    provideServerRendering(),
    provideClientHydration(),
    { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error.stack) } },
  ];
  const bootstrap = (context) => bootstrapApplication(defineApp(options), { providers }, context);
  const body = await renderApplication(bootstrap, { document: labPage(), url: '/lab' });
  return { body, errors };
}
