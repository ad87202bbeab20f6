import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { readSpeech } from './speech-log.js';

/** Milliseconds of silence after which Orca has finished. A live message takes 300 to reach it. */
const SILENCE = 800;
const POLL_INTERVAL = 50;

/** A user of Orca, who presses real keys and hears what is said after each. */
export class Listener {
  #steps = [];

  constructor() {
    this.begin('The test starts');
  }

  /** Starts a step. What was said before it no longer meets an expectation. */
  begin(name) {
    this.#steps.push({ name, start: readSpeech().length });
  }

  /** `key` is a name that X knows, such as `a`, `Down` or `Return`. */
  press(key) {
    this.begin(key);
    execFileSync('xdotool', ['key', key], { stdio: 'pipe' });
  }

  /** Waits until each of the phrases has been said in this step, in any order. */
  async expectToHear(...phrases) {
    const message = `What Orca says after "${this.#steps.at(-1).name}"`;
    for (const phrase of phrases) {
      await expect
        .poll(() => this.#heard(), { message, intervals: [POLL_INTERVAL] })
        .toMatch(phrase);
    }
  }

  /** Waits for silence and gives all that was said in this step, to check what was not said. */
  async hearTheRest() {
    let heard;
    do {
      heard = this.#heard();
      await sleep(SILENCE);
    } while (heard !== this.#heard());
    return heard;
  }

  /** A line for each step, with what was said after it. */
  transcript() {
    const speech = readSpeech();
    const lines = this.#steps.map(({ name, start }, index) => {
      const said = speech.slice(start, this.#steps[index + 1]?.start);
      return `${name}: ${said.join(' | ')}`;
    });
    return lines.join('\n');
  }

  #heard() {
    return readSpeech().slice(this.#steps.at(-1).start).join(' ');
  }
}
