// The programs that the desktop suites run, each with the Debian package that brings it.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const DESKTOP = { Xvfb: 'xvfb', 'dbus-daemon': 'dbus-x11', openbox: 'openbox' };

const SUITES = {
  'screen-reader': {
    ...DESKTOP,
    'at-spi-bus-launcher': 'at-spi2-core',
    'dbus-send': 'dbus-x11',
    orca: 'orca',
    xdotool: 'xdotool',
  },
  webkit: { ...DESKTOP, WebKitWebDriver: 'webkit2gtk-driver' },
};

/** Distributions keep the accessibility bus's launcher in one of these folders, and not on PATH. */
const PRIVATE_FOLDERS = ['/usr/libexec', '/usr/lib/at-spi2-core', '/usr/lib'];

export function findProgram(name) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...PRIVATE_FOLDERS];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** Ends the run, saying what to install, if a program that the suite needs is missing. */
export function requirePrograms(suite) {
  const packages = SUITES[suite];
  const missing = Object.keys(packages).filter((name) => !findProgram(name));
  if (!missing.length) return;
  const wanted = new Set(missing.map((name) => packages[name]));
  console.error(
    `These tests need Linux and these programs, which were not found: ${missing.join(', ')}.\n` +
      `On Debian: apt-get install ${[...wanted].join(' ')}`,
  );
  process.exit(1);
}
