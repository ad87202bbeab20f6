// Starts WebKit's WebDriver server for the whole run, on a desktop of its own.
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { startDesktop } from '../desktop/desktop.js';

const answers = (url) =>
  fetch(url).then(
    (response) => response.ok,
    () => false,
  );

export default () =>
  startDesktop(async (start) => {
    // This desktop has no accessibility bus for GTK to find.
    process.env.NO_AT_BRIDGE = '1';
    const port = await findFreePort('127.0.0.1');
    process.env.WEBDRIVER_URL = `http://127.0.0.1:${port}`;
    const server = start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`]);
    await server.waitUntil(() => answers(`${process.env.WEBDRIVER_URL}/status`));
  });
