import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';

setupZonelessTestEnv({ errorOnUnknownElements: true, errorOnUnknownProperties: true });

// Many specs make a source fail on purpose. Those that are about the warning read this spy.
beforeEach(() => {
  jest
    .spyOn(console, 'warn')
    .mockReset()
    .mockImplementation(() => undefined);
});
