// Colours the source code of the demo's examples before the demo is built. The browser gets each
// file as a list of `{text, color}`, and nothing of the highlighter.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { createHighlighter } from 'shiki';

const EXAMPLES = 'projects/demo/src/examples';
const OUTPUT = 'projects/demo/.gen';
const LANGUAGE = 'angular-ts';
/** The colours that these give the examples have a contrast of 4.5 or more on the demo's own backgrounds. */
const THEMES = { light: 'github-light-default', dark: 'github-dark-default' };

const highlighter = await createHighlighter({ langs: [LANGUAGE], themes: Object.values(THEMES) });

export function colourExamples() {
  rmSync(OUTPUT, { recursive: true, force: true });
  mkdirSync(OUTPUT, { recursive: true });
  for (const file of readdirSync(EXAMPLES)) colourFile(file);
}

export function recolourOnChange() {
  watch(EXAMPLES, (_, file) => colourFile(file));
}

function colourFile(file) {
  // An editor also makes backup files, and removes a file for a moment as it saves.
  if (!file?.endsWith('.ts') || !existsSync(join(EXAMPLES, file))) return;
  const code = readFileSync(join(EXAMPLES, file), 'utf8');
  writeFileSync(join(OUTPUT, `${basename(file, '.ts')}.json`), JSON.stringify(toRuns(code)));
}

/** Neighbours of one colour are joined, so that the page needs fewer elements. */
function toRuns(code) {
  // The default time limit would leave lines plain on a busy machine.
  const options = { lang: LANGUAGE, themes: THEMES, tokenizeTimeLimit: 0 };
  const runs = [{ text: '' }];
  for (const line of highlighter.codeToTokensWithThemes(code.trimEnd(), options)) {
    for (const { content, variants } of line) {
      const color = colourOf(variants);
      if (color === runs.at(-1).color || !content.trim()) runs.at(-1).text += content;
      else runs.push({ text: content, color });
    }
    runs.at(-1).text += '\n';
  }
  return runs;
}

/** Plain text has no colour of its own, and takes the page's. */
function colourOf({ light, dark }) {
  const plain = highlighter.getTheme(THEMES.light).fg;
  if (light.color.toLowerCase() === plain.toLowerCase()) return undefined;
  return `light-dark(${light.color}, ${dark.color})`;
}
