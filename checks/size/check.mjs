// Builds one app with a bare input and one with an omnibox, and fails if the difference is too large.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

// The ceiling guards against accidents, such as a feature that no longer tree-shakes.
const CEILING = 42_500;
const workspace = 'out-tsc/size';
const write = (name, json) => writeFileSync(`${workspace}/${name}`, JSON.stringify(json));
cpSync('checks/size', workspace, { recursive: true });

function gzipSize(name) {
  // With no `paths`, "ngc-omnibox" is the built package, through the root's own exports.
  write('tsconfig.json', {
    extends: '../../tsconfig.json',
    compilerOptions: { paths: {} },
    files: [`${name}.ts`],
  });
  const options = {
    browser: `${name}.ts`,
    tsConfig: 'tsconfig.json',
    index: false,
    outputPath: name,
    progress: false,
  };
  const build = { builder: '@angular/build:application', options };
  write('angular.json', {
    version: 1,
    cli: { analytics: false },
    projects: { app: { projectType: 'application', root: '', architect: { build } } },
  });
  const ng = resolve('node_modules/@angular/cli/bin/ng.js');
  execFileSync(process.execPath, [ng, 'build'], {
    cwd: workspace,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return gzipSync(readFileSync(`${workspace}/${name}/browser/main.js`), { level: 9 }).length;
}

const added = gzipSize('omnibox') - gzipSize('baseline');
console.log(`The omnibox adds ${added} bytes of gzipped JavaScript. The ceiling is ${CEILING}.`);
if (added > CEILING) process.exitCode = 1;
