import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A server has the first four as well, and the last is the name of a class of ours. */
const ALLOWED = ['AbortController', 'AbortSignal', 'setTimeout', 'clearTimeout', 'Highlight'];
const BROWSER_ONLY = Object.keys(globals.browser).filter((name) => !ALLOWED.includes(name));
const SIGNALS = ['computed', 'linkedSignal', 'signal', 'untracked', 'Signal', 'WritableSignal'];

export default defineConfig(
  globalIgnores(['**/dist', '**/.angular', '**/.gen', 'out-tsc', 'test-results']),
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    // Scripts run in Node and hand functions to a browser page.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.{ts,cts}'],
    extends: [js.configs.recommended, ts.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    // Angular's template guards need parameters that only the type checker reads.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['projects/**/*.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^@angular/', importNamePattern: '^ɵ' },
            { regex: '^@angular/.*/primitives' },
          ],
        },
      ],
    },
  },
  {
    // The select must need nothing that a design system could not use as well.
    files: ['projects/ngc-omnibox/select/**/*.{ts,html}'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\.\\./', message: "Import the public API, as 'ngc-omnibox'." }] },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^ɵ/], Literal[value=/^ɵ/], PropertyRead[name=/^ɵ/]',
          message: 'A name with ɵ is private to the library.',
        },
      ],
    },
  },
  {
    // The state knows no DOM and no injection. `.dependency-cruiser.mjs` keeps the controller from it.
    files: ['projects/ngc-omnibox/src/state/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: {
      'no-restricted-globals': ['error', ...BROWSER_ONLY],
      '@typescript-eslint/no-restricted-types': [
        'error',
        { types: Object.fromEntries(BROWSER_ONLY.map((name) => [name, 'It belongs to the DOM.'])) },
      ],
      'no-restricted-imports': [
        'error',
        {
          paths: [{ name: '@angular/core', allowImportNames: SIGNALS }],
          patterns: [{ regex: '^@angular/(?!core$)' }],
        },
      ],
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    // These directives give an empty button its name.
    rules: {
      '@angular-eslint/template/elements-content': [
        'error',
        { allowList: ['ngc-omnibox-clear', 'ngc-omnibox-toggle'] },
      ],
    },
  },
);
