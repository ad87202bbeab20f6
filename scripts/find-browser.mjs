import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function find(variable, names) {
  const set = process.env[variable];
  if (set && !existsSync(set)) throw new Error(`${variable} names ${set}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const files = names.flatMap((name) => [name, `${name}.exe`]);
  return (
    set || files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync)
  );
}

export function findChromium() {
  const path = find('CHROME_BIN', ['chromium', 'chromium-browser', 'google-chrome', 'chrome']);
  if (path) return path;
  console.error(
    'No Chromium was found. Install one (on Debian: apt-get install chromium) and put it on PATH,\n' +
      'or set CHROME_BIN to the program of any Chrome or Chromium.',
  );
  process.exit(1);
}

export const findFirefox = () => find('FIREFOX_BIN', ['firefox-esr', 'firefox']);
