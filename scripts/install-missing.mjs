// Installs the dependencies of the package in the current folder if any is absent or at another
// version than the lock file's, so that one command is enough in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { packages } = read('package-lock.json');
const { dependencies, devDependencies } = packages[''];

const missing = Object.keys({ ...dependencies, ...devDependencies })
  .map((name) => `node_modules/${name}`)
  .some((path) => read(`${path}/package.json`).version !== packages[path].version);

// The root's only install script builds the library, which neither the tests nor the demo need.
const scripts = process.argv.includes('--with-scripts') ? '' : '--ignore-scripts';
if (missing) execSync(`npm ci --include=dev ${scripts}`, { stdio: 'inherit' });
