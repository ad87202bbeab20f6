import { defineApp, provideHydration } from './app.js';
import { provideZoneChangeDetection, VERSION } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { virtual } from '@guidepup/virtual-screen-reader/browser.js';

window.screenReader = virtual;
window.angularVersion = VERSION.major;

window.mount = async (options) => {
  const providers = [
    window.Zone ? provideZoneChangeDetection() : [],
    options.hydrate ? provideHydration(options) : [],
    options.router ? provideRouter([{ path: '**', children: [] }]) : [],
  ];
  window.appRef = await bootstrapApplication(defineApp(options), { providers });
  await window.appRef.whenStable();
};

/** The controller of the page's first omnibox. */
window.box = () => window.ng.getComponent(document.querySelector('ngc-omnibox')).omnibox;
