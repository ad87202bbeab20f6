import { readFile } from 'node:fs/promises';
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';

/**
 * Finishes compiling Angular's packages and ours, as an app's build does. Otherwise each test's page
 * would do that as it loads, which takes longer than most tests.
 */
export const link = {
  name: 'link',
  setup({ onLoad }) {
    onLoad({ filter: /fesm2022.*\.mjs$/ }, async ({ path }) => {
      const text = await readFile(path, 'utf8');
      if (!text.includes('i0.ɵɵngDeclare')) return undefined;
      const { code } = await transformAsync(text, {
        filename: path,
        // The lab compiles its own component in the page, which needs to know what modules export.
        plugins: [[linker, { linkerJitMode: true, sourceMapping: false }]],
        configFile: false,
        babelrc: false,
        inputSourceMap: false,
        compact: true,
      });
      return { contents: code };
    });
  },
};
