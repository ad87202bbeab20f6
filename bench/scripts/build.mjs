// Production-builds each app with the Angular CLI and records its sizes.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { apps, chosen, save } from './apps.mjs';

// A copy, not a link, so that the library resolves this folder's Angular.
for (const path of ['package.json', 'dist/ngc-omnibox'])
  cpSync(`../${path}`, `node_modules/ngc-omnibox/${path}`, { recursive: true });

mkdirSync('.gen', { recursive: true });
const projects = {};
for (const { name, entries, styles, polyfills } of apps) {
  writeFileSync(
    `.gen/${name}.ts`,
    entries.map((entry) => `import '../${entry.slice(0, -3)}';`).join('\n'),
  );
  writeFileSync(
    `.gen/${name}.json`,
    JSON.stringify({ extends: '../tsconfig.json', files: [`${name}.ts`] }),
  );
  const options = {
    browser: `.gen/${name}.ts`,
    index: 'src/shared/index.html',
    tsConfig: `.gen/${name}.json`,
    polyfills,
    styles: [...styles.map((s) => `node_modules/${s}`), 'src/shared/styles.css'],
    outputPath: { base: `dist/${name}`, browser: '' },
    progress: false,
    optimization: { scripts: true, styles: { minify: true, inlineCritical: false }, fonts: false },
  };
  projects[name] = {
    projectType: 'application',
    root: '',
    architect: { build: { builder: '@angular/build:application', options } },
  };
}
writeFileSync(
  'angular.json',
  JSON.stringify({ version: 1, cli: { analytics: false }, projects }, null, 1),
);

for (const { name } of chosen()) {
  const { status } = spawnSync(
    process.execPath,
    ['node_modules/@angular/cli/bin/ng.js', 'build', name],
    {
      stdio: 'inherit',
      env: { ...process.env, NG_CLI_ANALYTICS: 'false' },
    },
  );
  if (status !== 0) {
    process.exitCode = 1;
    continue;
  }
  const read = (ext) =>
    readdirSync(`dist/${name}`)
      .filter((f) => f.endsWith(ext))
      .map((f) => readFileSync(`dist/${name}/${f}`));
  const gzip = (ext) => read(ext).reduce((n, b) => n + gzipSync(b, { level: 9 }).length, 0);
  const page = readFileSync(`dist/${name}/index.html`, 'utf8');
  const first = readdirSync(`dist/${name}`).filter((f) => f.endsWith('.js') && page.includes(f));
  save('size', name, {
    firstGzip: first.reduce(
      (n, f) => n + gzipSync(readFileSync(`dist/${name}/${f}`), { level: 9 }).length,
      0,
    ),
    js: read('.js').reduce((n, b) => n + b.length, 0),
    jsGzip: gzip('.js'),
    cssGzip: gzip('.css'),
  });
}
