// Builds the library and the demo, then runs the browser tests. Arguments go to Playwright.
import { spawnSync } from 'node:child_process';
import { colourExamples } from './colour-examples.mjs';
import { findChromium, findFirefox } from './find-browser.mjs';

findChromium();
if (!findFirefox()) console.warn('No Firefox on PATH or in FIREFOX_BIN: its tests are left out.');

colourExamples();
for (const args of [
  [process.env.npm_execpath, 'run', 'build'],
  ['node_modules/@angular/cli/bin/ng.js', 'build', 'demo'],
  ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)],
]) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
