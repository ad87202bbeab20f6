import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox } from './scripts/find-browser.mjs';

/** Each of these has a config and a command of its own. */
const DESKTOP_SUITES = ['e2e/screen-reader/**', 'e2e/webkit/**'];

export default defineConfig({
  testDir: 'e2e',
  testIgnore: findFirefox() ? DESKTOP_SUITES : [...DESKTOP_SUITES, 'firefox.spec.js'],
  globalSetup: './e2e/serve.js',
  forbidOnly: !!process.env.CI,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    baseURL: process.env.E2E_URL,
    viewport: { width: 1000, height: 700 },
    actionTimeout: 15_000,
    launchOptions: {
      executablePath: findChromium(),
      ignoreDefaultArgs: ['--hide-scrollbars'],
      args: [
        // The first stack trace would have the lab's whole bundle parsed again.
        '--js-flags=--no-enable-lazy-source-positions',
        // Chromium would load its address bar's own pages for each test's window, which takes a second.
        '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI',
      ],
    },
  },
});
