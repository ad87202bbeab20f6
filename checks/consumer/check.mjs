// Makes new apps outside the checkout, installs the package as users do, builds them and uses them.
// The git URL installs the last commit, not the work tree.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, expect } from '@playwright/test';
import { findChromium } from '../../scripts/find-browser.mjs';

const work = mkdtempSync(join(tmpdir(), 'ngc-omnibox-'));
const app = readFileSync('checks/consumer/app.ts', 'utf8');
const withoutMaterial = app
  .replace(/^import .*material.*\n/gm, '')
  .replace(/NgcOmniboxMatField,|MatFormFieldModule,|ngcOmniboxMatField|<\/?mat-[\w-]+>/g, '');

/** Gives a function that runs a program in a folder, and returns all that it printed. */
function shell(cwd, bin = []) {
  // Whatever `npm run` has set would point npm back at this checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    NG_CLI_ANALYTICS: 'false',
    PATH: [...bin, process.env.PATH].join(delimiter),
  };
  return (program, args, { mustFail = false } = {}) => {
    console.log(`  ${program} ${args.join(' ')}`);
    const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
    assert.equal(status !== 0, mustFail, stdout + stderr);
    return stdout + stderr;
  };
}

async function useInChromium(site) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill({ path: join(site, pathname === '/' ? 'index.html' : pathname) });
    });
    await page.goto('http://localhost/');
    const field = (name) => page.getByRole('combobox', { name });
    await expect(field('Signal')).toHaveAttribute('aria-required', 'true');
    for (const [name, text] of Object.entries({
      Starter: 'sao',
      Reactive: 'os',
      Signal: 'os',
      Several: 'os',
    })) {
      await field(name).fill(text);
      await expect(page.getByRole('option'), 'the theme applies').toHaveCSS('cursor', 'pointer');
      await page.getByRole('option').click();
    }
    await expect(field('Starter')).toHaveValue('São Paulo');
    await expect(page.locator('output')).toHaveText(/^([^O]*Oslo){4}[^O]*$/);

    await expect(field('Home')).toHaveValue('Lima');
    await field('Home').click();
    await page.getByRole('option', { name: 'London' }).click();
    await page.getByLabel('Visited').first().click();
    await page.getByRole('option', { name: 'Alle auswählen' }).click();
    await page.getByRole('option', { name: 'Lima' }).click();
    await expect(page.locator('#ids')).toHaveText('[ 3, [ 1, 3, 4 ] ]');

    await page.getByLabel('Note').pressSequentially('to @os\n');
    await expect(page.locator('#note')).toHaveText('to @Oslo 1');
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

/** Gives the folder into which the CLI, and any other program among `dependencies`, has gone. */
function installTools(name, dependencies) {
  const tools = join(work, `tools-${name}`);
  mkdirSync(tools);
  writeFileSync(
    join(tools, 'package.json'),
    JSON.stringify({ dependencies, allowScripts: { node: true } }),
  );
  shell(tools)('npm', ['install', '--prefer-offline']);
  return tools;
}

function generateStarters(ng) {
  ng(['generate', 'ngc-omnibox:autocomplete', 'city-picker']);
  ng(['generate', 'ngc-omnibox:select', 'city-select']);
  ng(['generate', 'ngc-omnibox:multi-select', 'city-filter']);
}

async function check(major, dependencies, specifier) {
  console.log(`Angular ${major}, from ${specifier}`);
  const tools = installTools(major, dependencies);
  const cli = join(tools, 'node_modules/@angular/cli/bin/ng.js');
  const bin = [join(tools, 'node_modules/node/bin')];

  const folder = join(work, `app${major}`);
  shell(work, bin)('node', [
    cli,
    'new',
    `app${major}`,
    '--defaults',
    '--minimal',
    '--skip-git',
    '--skip-install',
  ]);
  const run = shell(folder, bin);
  const ng = (args, options) =>
    run('node', ['node_modules/@angular/cli/bin/ng.js', ...args], options);
  const build = (source, options) => {
    writeFileSync(join(folder, 'src/app/app.ts'), source);
    return ng(['build'], options);
  };

  run('npm', ['pkg', 'delete', 'packageManager']);
  run('npm', ['install', '--prefer-offline']);
  if (specifier.startsWith('git+')) {
    // `ng add` runs no install scripts, and a git URL needs the one that builds the package.
    run('npm', ['install', '--prefer-offline', specifier]);
    ng(['generate', 'ngc-omnibox:ng-add', '--defaults']);
  } else {
    ng(['add', specifier, '--skip-confirmation', '--defaults']);
  }
  generateStarters(ng);
  assert.match(
    ng(['generate', 'ngc-omnibox:autocomplete', '1st'], { mustFail: true }),
    /cannot name a component/,
  );
  build(withoutMaterial);

  const { version } = JSON.parse(
    readFileSync(join(folder, 'node_modules/@angular/cdk/package.json'), 'utf8'),
  );
  run('npm', ['install', '--prefer-offline', `@angular/material@${version}`]);
  const misspelt = app
    .replace('city.name }}', 'city.nmae }}')
    .replace('stop.name', 'stop.nema')
    .replace('group.title', 'group.titel');
  const output = build(misspelt, { mustFail: true });
  for (const name of ['nmae', 'nema', 'titel'])
    assert.match(output, new RegExp(`Property '${name}' does not exist`));
  build(app);
  await useInChromium(join(folder, `dist/app${major}/browser`));
  return folder;
}

/** A workspace whose only project is a library, and whose Angular comes from pnpm's catalog. */
function checkLibraryWithPnpm(tarball) {
  console.log('A library, with pnpm');
  const bin = [
    join(installTools('pnpm', { '@angular/cli': '21.2.32', pnpm: '10.34.9' }), 'node_modules/.bin'),
  ];
  const options = [
    '--no-create-application',
    '--package-manager=pnpm',
    '--skip-git',
    '--skip-install',
  ];
  shell(work, bin)('ng', ['new', 'library', '--defaults', ...options]);
  const folder = join(work, 'library');
  const run = shell(folder, bin);
  const ng = (args) => run('pnpm', ['exec', 'ng', ...args]);
  run('ng', ['generate', 'library', 'ui', '--skip-install']);

  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const catalog = { '@angular/core': manifest.dependencies['@angular/core'] };
  manifest.dependencies['@angular/core'] = 'catalog:';
  delete manifest.dependencies['@angular/forms'];
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  // JSON is YAML too. Where CI is set, pnpm would freeze the lockfile, which `ng add` must change.
  const workspace = { catalog, frozenLockfile: false };
  writeFileSync(join(folder, 'pnpm-workspace.yaml'), JSON.stringify(workspace));
  run('pnpm', ['install', '--prefer-offline']);

  assert.match(ng(['add', tarball, '--skip-confirmation', '--defaults']), /theme was not added/);
  generateStarters(ng);
  const exports = ['city-picker', 'city-select', 'city-filter'].map(
    (name) => `export * from './lib/${name}/${name}';`,
  );
  writeFileSync(join(folder, 'projects/ui/src/public-api.ts'), exports.join('\n'));
  ng(['build']);
}

try {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  shell('.')('npm', ['pack', '--pack-destination', work]);
  const tarball = join(work, `ngc-omnibox-${version}.tgz`);
  shell('.')('node', ['--test', 'checks/consumer/schematics.test.mjs']);
  checkLibraryWithPnpm(tarball);
  await check(21, { '@angular/cli': '21.2.32' }, tarball);
  // Angular 22 needs a newer Node than this workspace does.
  const app22 = await check(
    22,
    { '@angular/cli': '22.3.1', node: '24.21.0' },
    `git+${pathToFileURL(resolve('.'))}`,
  );
  // The rules for the value lean on how each version's forms behave.
  process.env.ANGULAR_FROM = app22;
  shell('.')('npx', ['playwright', 'test', 'e2e/forms.spec.js', 'e2e/one-tag-forms.spec.js']);
  console.log('The library builds, and both apps build and work.');
} finally {
  rmSync(work, { recursive: true, force: true });
}
