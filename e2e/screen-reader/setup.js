// Starts Orca once for the whole run, on a desktop of its own.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDesktop } from '../desktop/desktop.js';
import { readSpeech } from './speech-log.js';

const CUSTOMIZATIONS = 'orca-customizations.py';

async function startAccessibilityBus(start) {
  process.env.ACCESSIBILITY_ENABLED = '1';
  delete process.env.NO_AT_BRIDGE;
  const launcher = start('at-spi-bus-launcher', ['--launch-immediately']);
  await launcher.waitUntil(isAccessibilityBusUp);
}

function isAccessibilityBusUp() {
  const question = ['--dest=org.a11y.Bus', '/org/a11y/bus', 'org.a11y.Bus.GetAddress'];
  return spawnSync('dbus-send', ['--session', '--print-reply', ...question]).status === 0;
}

async function startOrca(start) {
  const folder = join(process.env.XDG_DATA_HOME, 'orca');
  mkdirSync(folder);
  copyFileSync(new URL(CUSTOMIZATIONS, import.meta.url), join(folder, CUSTOMIZATIONS));
  process.env.ORCA_SPEECH_LOG = join(folder, 'speech.log');
  writeFileSync(process.env.ORCA_SPEECH_LOG, '');
  await start('orca').waitUntil(() => readSpeech().includes('Screen reader on.'));
}

export default () =>
  startDesktop(async (start) => {
    await startAccessibilityBus(start);
    await startOrca(start);
  });
