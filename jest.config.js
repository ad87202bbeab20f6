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
  testTimeout: 60_000,
};
