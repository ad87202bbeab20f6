import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves the built apps. `urlOf` gives the page of an app with `n` results. */
export async function serve() {
  const server = createServer((request, response) => {
    const file = join('dist', new URL(request.url, 'http://127.0.0.1').pathname);
    if (!TYPES[extname(file)] || !existsSync(file)) return response.writeHead(404).end();
    // Cross-origin isolation gives performance.now() its fine resolution.
    response
      .writeHead(200, {
        'content-type': TYPES[extname(file)],
        'cross-origin-opener-policy': 'same-origin',
        'cross-origin-embedder-policy': 'require-corp',
      })
      .end(readFileSync(file));
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return {
    urlOf: (name, n) => `http://127.0.0.1:${server.address().port}/${name}/index.html?n=${n}`,
    close: () => server.close(),
  };
}
