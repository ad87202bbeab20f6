import { defineApp } from './app.js';
import { provideZoneChangeDetection, VERSION } from '@angular/core';
import {
  bootstrapApplication,
  provideClientHydration,
  withEventReplay,
} from '@angular/platform-browser';
import { virtual } from '@guidepup/virtual-screen-reader/browser.js';

window.screenReader = virtual;
window.angularVersion = VERSION.major;

window.mount = async (options) => {
  const providers = [
    window.Zone ? provideZoneChangeDetection() : [],
    options.hydrate ? provideClientHydration(...(options.replay ? [withEventReplay()] : [])) : [],
  ];
  window.appRef = await bootstrapApplication(defineApp(options), { providers });
  await window.appRef.whenStable();
};

/** The controller of the page's first omnibox. */
window.box = () => window.ng.getComponent(document.querySelector('ngc-omnibox')).omnibox;
