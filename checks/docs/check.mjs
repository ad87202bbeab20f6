// Checks the manual's links. Compiles each TypeScript and HTML example of the manual against the built package, with strict templates.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { brokenLinksIn } from './links.mjs';

const folder = 'out-tsc/docs';
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const host = readFileSync('checks/docs/host.ts', 'utf8');

const manual = readdirSync('docs').filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)];
for (const problem of [...pages, 'CHANGELOG.md'].flatMap(brokenLinksIn)) {
  console.error(problem);
  process.exitCode = 1;
}

let count = 0;
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(ts|html)\n(.*?)^```/gms)) {
    const name = `${basename(page, '.md')}-line-${text.slice(0, index).split('\n').length}`;
    writeFileSync(`${folder}/${name}.${language}`, code);
    if (language === 'html')
      writeFileSync(`${folder}/${name}.ts`, host.replace('example.html', `${name}.html`));
    count++;
  }
}

const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { paths: {}, outDir: 'out', types: ['jest'] },
  angularCompilerOptions: {
    extendedDiagnostics: { checks: { unusedStandaloneImports: 'suppress' } },
  },
  include: ['*.ts'],
};
writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
execFileSync(
  process.execPath,
  ['node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js', '-p', folder],
  { stdio: 'inherit' },
);
console.log(`${count} examples compile.`);
