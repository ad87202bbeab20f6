import { defineConfig } from '@playwright/test';
import { desktopConfig } from '../desktop/config.js';

// Playwright only runs these tests. It cannot drive a WebKit other than its own build.
export default defineConfig(desktopConfig('webkit'));
