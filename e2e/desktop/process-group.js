import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from './programs.js';

const START_TIMEOUT = 60_000;
const STOP_TIMEOUT = 2_000;
const POLL_INTERVAL = 50;

/** A program in a process group of its own, so that whatever it starts is stopped with it. */
export class ProcessGroup {
  stdout = '';
  #stderr = '';
  #hasEnded = false;
  #name;
  #child;

  constructor(name, args) {
    this.#name = name;
    this.#child = spawn(findProgram(name), args, {
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.#child.stdout.on('data', (text) => (this.stdout += text));
    this.#child.stderr.on('data', (text) => (this.#stderr += text));
    this.#child.on('error', (error) => (this.#stderr += error.message));
    this.#child.on('close', () => (this.#hasEnded = true));
  }

  /** Waits for `isReady`. If the program ends or time runs out first, the error has its output. */
  async waitUntil(isReady) {
    const deadline = Date.now() + START_TIMEOUT;
    while (!(await isReady())) {
      if (this.#hasEnded || Date.now() > deadline) {
        throw new Error(`${this.#name} did not start.\n${this.stdout}${this.#stderr}`);
      }
      await sleep(POLL_INTERVAL);
    }
  }

  /** Lets the program clean up before its group is killed. Xvfb, for one, has a socket to remove. */
  async stop() {
    this.signal('SIGTERM');
    const deadline = Date.now() + STOP_TIMEOUT;
    while (!this.#hasEnded && Date.now() < deadline) await sleep(POLL_INTERVAL);
    this.signal('SIGKILL');
  }

  signal(name) {
    if (!this.#child.pid) return;
    try {
      process.kill(-this.#child.pid, name);
    } catch (error) {
      const isGroupGone = error.code === 'ESRCH';
      if (!isGroupGone) throw error;
    }
  }
}
