// Builds the library, then runs a suite that needs a desktop: `webkit` or `screen-reader`.
// `--no-build` tests the library that is already in dist/. Other arguments go to Playwright.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { requirePrograms } from '../e2e/desktop/programs.js';
import { findChromium } from './find-browser.mjs';

const [suite, ...options] = process.argv.slice(2);

async function run(args) {
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  // The child is told to stop and is waited for, so that it can end what it has started.
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'])
    process.on(signal, () => child.kill(signal));
  const [status] = await once(child, 'exit');
  if (status !== 0) process.exit(status ?? 1);
}

requirePrograms(suite);
if (suite === 'screen-reader') findChromium();

if (!options.includes('--no-build')) {
  await run([process.env.npm_execpath, 'run', 'build']);
} else if (!existsSync('dist/ngc-omnibox')) {
  console.error('The library has not been built. Run `npm run build`, or leave out --no-build.');
  process.exit(1);
}

await run([
  'node_modules/@playwright/test/cli.js',
  'test',
  `--config=e2e/${suite}/playwright.config.js`,
  ...options.filter((option) => option !== '--no-build'),
]);
