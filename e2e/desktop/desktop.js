// A desktop for the length of a run, which shares no display, bus or settings with the user's own.
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ProcessGroup } from './process-group.js';

const BUS_CONFIG = fileURLToPath(new URL('session-bus.conf', import.meta.url));
const FOLDERS = ['HOME', 'XDG_CACHE_HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME', 'XDG_RUNTIME_DIR'];
/** A program that saw one of these would join the user's desktop. */
const USER_SESSION = ['AT_SPI_BUS_ADDRESS', 'SESSION_MANAGER', 'WAYLAND_DISPLAY', 'XAUTHORITY'];

/**
 * Starts the desktop, and then calls `startClients` with a function that starts a program on it.
 * Gives the function that stops them all. The desktop's addresses are put in `process.env`, which
 * Playwright hands to its workers.
 */
export async function startDesktop(startClients) {
  const folder = mkdtempSync(join(tmpdir(), 'omnibox-desktop-'));
  const groups = [];
  const start = (name, args = []) => {
    const group = new ProcessGroup(name, args);
    groups.unshift(group);
    return group;
  };
  const removeFolder = () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  const stop = async () => {
    while (groups.length) {
      await groups[0].stop();
      groups.shift();
    }
    removeFolder();
  };

  // Playwright skips its teardown when it crashes, or is interrupted during the setup.
  process.on('exit', () => {
    for (const group of groups) group.signal('SIGTERM');
    removeFolder();
  });
  // It tears down on SIGINT alone.
  for (const signal of ['SIGHUP', 'SIGTERM']) process.on(signal, () => process.emit('SIGINT'));

  try {
    isolateEnvironment(folder);
    await startDisplay(start);
    await startBus(start);
    await startWindowManager(start, folder);
    await startClients(start);
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}

function isolateEnvironment(folder) {
  for (const name of USER_SESSION) delete process.env[name];
  for (const name of FOLDERS) {
    process.env[name] = join(folder, name.toLowerCase());
    mkdirSync(process.env[name], { mode: 0o700 });
  }
  Object.assign(process.env, {
    GDK_BACKEND: 'x11',
    GSETTINGS_BACKEND: 'memory',
    LANGUAGE: 'en',
    LC_ALL: 'C.UTF-8',
    XDG_SESSION_TYPE: 'x11',
  });
}

async function readFirstLine(group) {
  await group.waitUntil(() => group.stdout.includes('\n'));
  return group.stdout.split('\n')[0];
}

async function startDisplay(start) {
  // Xvfb finds a free display, and prints its number when it is ready.
  const options = ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'];
  process.env.DISPLAY = `:${await readFirstLine(start('Xvfb', [...options, '-noreset']))}`;
}

async function startBus(start) {
  const bus = start('dbus-daemon', [`--config-file=${BUS_CONFIG}`, '--print-address']);
  process.env.DBUS_SESSION_BUS_ADDRESS = await readFirstLine(bus);
}

/** Without a window manager, no window is given the keyboard's focus. */
async function startWindowManager(start, folder) {
  const marker = join(folder, 'window-manager-is-ready');
  const openbox = start('openbox', ['--startup', `touch "${marker}"`]);
  await openbox.waitUntil(() => existsSync(marker));
}
