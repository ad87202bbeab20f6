import { readFileSync } from 'node:fs';

/** A line is `SPEECH OUTPUT: 'the words'`, which the name and settings of a voice may follow. */
const UTTERANCE = /^SPEECH OUTPUT: '([^]*?)'(?: voice=\w+)? ?(?:\{.*\}|None)?$/gm;

/** Everything that Orca has said since it started, in order. */
export function readSpeech() {
  const log = readFileSync(process.env.ORCA_SPEECH_LOG, 'utf8');
  return Array.from(log.matchAll(UTTERANCE), ([, words]) => words.trim());
}
