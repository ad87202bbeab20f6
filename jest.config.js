import { availableParallelism } from 'node:os';
import presets from 'jest-preset-angular/presets/index.js';

const library = '<rootDir>/projects/ngc-omnibox';

export default {
  ...presets.createCjsPreset({ tsconfig: `${library}/tsconfig.spec.json` }),
  roots: [library],
  setupFilesAfterEnv: [`${library}/specs/setup.ts`],
  moduleNameMapper: {
    '^ngc-omnibox$': `${library}/src/public-api.ts`,
    '^ngc-omnibox/(\\w+)$': `${library}/$1/public-api.ts`,
  },
  // Jest would leave one core free, which of two is half.
  maxWorkers: Math.min(availableParallelism(), 8),
  testTimeout: 60_000,
};
