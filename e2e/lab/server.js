import { defineApp } from './app.js';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { labPage } from './page.js';

export function renderOnServer(options) {
  const providers = [provideServerRendering(), provideClientHydration()];
  const bootstrap = (context) => bootstrapApplication(defineApp(options), { providers }, context);
  return renderApplication(bootstrap, { document: labPage(), url: '/lab' });
}
