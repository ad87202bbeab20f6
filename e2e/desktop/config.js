/** The Playwright settings of a suite that has a desktop, which the suite's `setup.js` starts. */
export const desktopConfig = (suite) => ({
  globalSetup: ['../serve.js', './setup.js'],
  outputDir: `../../test-results/${suite}`,
  forbidOnly: !!process.env.CI,
  // A desktop has one keyboard focus.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
});
