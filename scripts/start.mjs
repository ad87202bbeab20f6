// Serves the demo and its API. Arguments go to `ng serve`, as in `npm start -- --port 4300`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { handleApi } from '../projects/demo/server/api.mjs';
import { colourExamples, recolourOnChange } from './colour-examples.mjs';

colourExamples();
recolourOnChange();

const api = createServer(handleApi).listen(0, '127.0.0.1');
await once(api, 'listening');

const open = process.stdout.isTTY ? ['--open'] : [];
const args = [
  'node_modules/@angular/cli/bin/ng.js',
  'serve',
  'demo',
  ...open,
  ...process.argv.slice(2),
];
const env = { ...process.env, DEMO_API_PORT: api.address().port };
const server = spawn(process.execPath, args, { env, stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
server.on('exit', (code) => process.exit(code ?? 0));
