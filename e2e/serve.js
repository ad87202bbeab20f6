// Bundles the lab, and serves it with the built demo and the demo's API for the length of the run.
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'esbuild';
import { handleApi } from '../projects/demo/server/api.mjs';
import { link } from './lab/link.js';
import { labPage } from './lab/page.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** With ANGULAR_FROM set to the folder of an app, the lab is built with that app's Angular. */
const otherAngular = {
  name: 'other-angular',
  setup({ onResolve, resolve }) {
    const resolveDir = process.env.ANGULAR_FROM;
    onResolve({ filter: /^(@angular\/|rxjs)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir, pluginData: 'redirected' }),
    );
  },
};

export default async function serve() {
  // With no tsconfig, "ngc-omnibox" is the built package, through the root's own exports.
  const options = {
    bundle: true,
    format: 'esm',
    tsconfigRaw: {},
    outdir: 'dist/lab',
    logLevel: 'error',
  };
  const zone = { in: 'node_modules/zone.js/fesm2015/zone.js', out: 'zone' };
  // zone.js cannot follow native async functions.
  await build({
    ...options,
    // This workspace's linker may be too old for another Angular.
    plugins: [process.env.ANGULAR_FROM ? otherAngular : link],
    entryPoints: ['e2e/lab/browser.js', zone],
    minifyWhitespace: true,
    supported: { 'async-await': false },
  });
  const banner = {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  };
  // The other app has no server package, so the server is always built with this workspace's Angular.
  await build({
    ...options,
    entryPoints: ['e2e/lab/server.js'],
    platform: 'node',
    banner,
  });

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const send = (type, body) =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
    if (pathname.startsWith('/api/')) return handleApi(request, response);
    if (pathname === '/lab') return send('text/html', labPage(searchParams.has('zone')));
    let file = join(pathname.startsWith('/lab/') ? 'dist' : 'dist/demo', pathname);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) file = 'dist/demo/index.html';
    return send(TYPES[extname(file)] ?? 'text/plain', readFileSync(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  process.env.E2E_URL = `http://127.0.0.1:${server.address().port}`;
  return () => void server.close();
}
