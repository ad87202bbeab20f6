// Gives the search benchmarks the library's `localSource`, built from its source for plain Node.
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const BUNDLE = resolve('.gen/local-source.mjs');

export async function bundleLocalSource() {
  const { build } = await import('esbuild');
  const shim = resolve('.gen/core-text.mjs');
  const core = '../../projects/ngc-omnibox/src';
  mkdirSync('.gen', { recursive: true });
  writeFileSync(
    shim,
    `export { withTraits as ɵwithTraits } from '${core}/controller/source-traits.ts';
     export { isPromised as ɵisPromised } from '${core}/state/follow.ts';
     export { ALL_MATCHES as ɵALL_MATCHES } from '${core}/state/page.ts';
     export { foldText } from '${core}/text/fold.ts';
     export { limitQuery as ɵlimitQuery } from '${core}/text/limit-query.ts';
     export { LETTER_BITS as ɵLETTER_BITS } from '${core}/text/search/letter.ts';
     export { LetterBuffer as ɵLetterBuffer } from '${core}/text/search/letter-buffer.ts';
     export { COSTS as ɵCOSTS } from '${core}/text/search/reading.ts';
     export { planSearch as ɵplanSearch } from '${core}/text/search/search-plan.ts';`,
  );
  await build({
    entryPoints: ['../projects/ngc-omnibox/sources/local/local-source.ts'],
    // It takes only these from the core, whose components would need Angular's compiler.
    alias: { 'ngc-omnibox': shim },
    external: ['@angular/core'],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    outfile: BUNDLE,
  });
}

/** Gives a function that takes what `localSource` takes, and gives a search for a first page. */
export async function loadLocalSource() {
  const { localSource } = await import(pathToFileURL(BUNDLE));
  return (items, options) => {
    const source = localSource(items, options);
    return (query) => source({ query, suggestions: [], signal: new AbortController().signal });
  };
}
