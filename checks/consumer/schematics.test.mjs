// Runs the built schematics on workspaces in memory. `check.mjs` builds them and runs this file.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { test } from 'node:test';

const require = createRequire(import.meta.url);
const { Tree } = require('@angular-devkit/schematics');
const { SchematicTestRunner } = require('@angular-devkit/schematics/testing');

const THEME = 'ngc-omnibox/theme.css';

const app = (build = { options: { styles: ['app.css'] } }) => ({
  projectType: 'application',
  root: '',
  architect: { build: { builder: '@angular/build:application', ...build } },
});
const library = {
  projectType: 'library',
  root: 'projects/ui',
  prefix: 'ui',
  architect: { build: { builder: '@angular/build:ng-packagr' } },
};

function workspace({ core = '^21.2.0', installed, devDependencies, projects = { app: app() } }) {
  const tree = Tree.empty();
  const write = (path, json) => tree.create(path, JSON.stringify(json));
  write('package.json', { dependencies: core ? { '@angular/core': core } : {}, devDependencies });
  write('angular.json', { version: 1, projects });
  if (installed) write('node_modules/@angular/core/package.json', { version: installed });
  return tree;
}

async function run(schematic, before, options = {}) {
  const runner = new SchematicTestRunner(
    'ngc-omnibox',
    resolve('dist/ngc-omnibox/schematics/collection.json'),
  );
  const warnings = [];
  runner.logger.subscribe(({ level, message }) => level === 'warn' && warnings.push(message));
  const tree = await runner.runSchematic(schematic, options, before);
  const { dependencies } = tree.readJson('package.json');
  const { projects } = tree.readJson('angular.json');
  return { tree, dependencies, projects, warnings, installs: runner.tasks.length };
}

for (const [core, installed, forms, cdk] of [
  ['~21.2.5', undefined, '~21.2.5', '^21.2.0'],
  ['^22.1.0', '22.3.1', '^22.1.0', '^22.0.0'],
  ['catalog:', '22.3.1', '22.3.1', '^22.0.0'],
  ['catalog:angular20', '21.2.7', '21.2.7', '^21.2.0'],
  ['latest', '22.3.1', '22.3.1', '^22.0.0'],
  ['next', '23.0.0-next.2', '23.0.0-next.2', '^23.0.0-0'],
  ['*', '21.2.7', '21.2.7', '^21.2.0'],
  ['>=21.2.0', '22.3.1', '22.3.1', '^22.0.0'],
  ['workspace:*', '22.3.1', '22.3.1', '^22.0.0'],
  ['npm:@fork2/core@^22.0.0', '22.3.1', '22.3.1', '^22.0.0'],
]) {
  test(`ng add finds the peers for Angular "${core}"`, async () => {
    const { dependencies, installs } = await run('ng-add', workspace({ core, installed }));
    const expected = { '@angular/core': core, '@angular/forms': forms, '@angular/cdk': cdk };
    assert.deepEqual(dependencies, expected);
    assert.equal(installs, 1);
  });
}

test('ng add finds an Angular that is installed above the workspace', async () => {
  const { dependencies } = await run('ng-add', workspace({ core: 'catalog:' }));
  assert.equal(dependencies['@angular/forms'], require('@angular/core/package.json').version);
});

test('ng add leaves alone the peers that are declared already', async () => {
  const devDependencies = { '@angular/forms': 'catalog:', '@angular/cdk': 'latest' };
  const { dependencies, installs } = await run('ng-add', workspace({ devDependencies }));
  assert.deepEqual(Object.keys(dependencies), ['@angular/core']);
  assert.equal(installs, 0);
});

test('ng add says when Angular is missing', async () => {
  await assert.rejects(run('ng-add', workspace({ core: null })), /no version of @angular\/core/);
});

test('ng add puts the theme, once, in each configuration with styles of its own', async () => {
  const themed = [{ input: `node_modules/${THEME}` }];
  const configurations = {
    production: { outputHashing: 'all' },
    brand: { styles: [{ input: 'brand.css' }] },
    bare: { styles: [] },
    themed: { styles: themed },
  };
  const first = await run('ng-add', workspace({ projects: { app: app({ configurations }) } }));
  const { projects } = await run('ng-add', first.tree);
  assert.deepEqual(projects.app.architect.build, {
    builder: '@angular/build:application',
    options: { styles: [THEME] },
    configurations: {
      production: { outputHashing: 'all' },
      brand: { styles: [THEME, { input: 'brand.css' }] },
      bare: { styles: [THEME] },
      themed: { styles: themed },
    },
  });
});

test('ng add adds no theme when it is declined', async () => {
  const { projects } = await run('ng-add', workspace({}), { theme: false });
  assert.deepEqual(projects, { app: app() });
});

test('ng add gives the theme to the only app beside a library', async () => {
  const { projects } = await run('ng-add', workspace({ projects: { ui: library, app: app() } }));
  assert.deepEqual(projects, {
    ui: library,
    app: app({ options: { styles: [THEME, 'app.css'] } }),
  });
});

for (const [name, projects, options] of [
  ['only a library', { ui: library }],
  ['two libraries', { ui: library, forms: library }],
  ['a library that is named', { ui: library, app: app() }, { project: 'ui' }],
  ['no project', {}],
]) {
  test(`ng add installs the peers and explains the theme with ${name}`, async () => {
    const after = await run('ng-add', workspace({ projects }), options);
    assert.deepEqual(after.projects, projects);
    assert.equal(after.dependencies['@angular/cdk'], '^21.2.0');
    assert.match(after.warnings.join(), /Add "ngc-omnibox\/theme.css" to the styles/);
  });
}

test('ng add asks which of two apps is meant', async () => {
  const projects = { shop: app(), admin: app() };
  await assert.rejects(run('ng-add', workspace({ projects })), /--project: shop, admin/);
});

for (const [kind, markup] of [
  ['autocomplete', /ngcOmniboxHighlightMatch/],
  ['select', /<ngc-select/],
  ['multi-select', /<ngc-select\s+multiple/],
]) {
  test(`the ${kind} is written into the only library, and overwrites nothing`, async () => {
    const options = { name: 'forms/cityPicker' };
    const { tree } = await run(kind, workspace({ projects: { ui: library } }), options);
    const path = 'projects/ui/src/lib/forms/city-picker/city-picker.ts';
    assert.match(tree.readText(path), /selector: 'ui-city-picker'/);
    assert.match(tree.readText(path), markup);
    tree.overwrite(path, 'edited');
    await assert.rejects(run(kind, tree, options), /city-picker\.ts/);
  });
}

test('the generator says when there is no project to write into', async () => {
  await assert.rejects(run('select', workspace({ projects: {} }), { name: 'city' }), /no project/);
});
