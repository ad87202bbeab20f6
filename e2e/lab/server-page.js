import { expect } from '@playwright/test';

/** Loads a page that was rendered on the server, and gives the function that hydrates it. */
export async function serve(page, template, setup, { replay = false } = {}) {
  const options = { template, setup: setup?.toString(), replay };
  const { renderOnServer } = await import('../../dist/lab/server.js');
  const { body, errors } = await renderOnServer(options);
  expect(errors).toEqual([]);
  await page.route('**/lab', (route) => route.fulfill({ body, contentType: 'text/html' }));
  await page.goto('/lab');
  return async () => {
    await page.evaluate(async (all) => {
      const elements = [...document.querySelectorAll('lab-app *')];
      await window.mount({ ...all, hydrate: true });
      if (elements.some((each) => !each.isConnected))
        throw new Error('The server’s elements were not reused.');
    }, options);
  };
}
