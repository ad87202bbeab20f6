import { defineConfig } from '@playwright/test';
import { findChromium } from '../../scripts/find-browser.mjs';
import { desktopConfig } from '../desktop/config.js';

export default defineConfig(desktopConfig('screen-reader'), {
  use: {
    headless: false,
    launchOptions: {
      executablePath: findChromium(),
      // Chromium refuses to start as root with its sandbox on.
      chromiumSandbox: process.getuid() !== 0,
      args: [
        '--force-renderer-accessibility',
        '--ozone-platform=x11',
        '--disable-gpu',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-quic',
        '--disable-sync',
        // Orca would hear of the pages that Chromium loads for its own address bar.
        '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI',
      ],
    },
  },
});
