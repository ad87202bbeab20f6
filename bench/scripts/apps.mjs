import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';

mkdirSync('results', { recursive: true });

/** Every src/<name>.ts is an app; `// key: value` comment lines are its settings. */
const plain = readdirSync('src')
  .filter((f) => f.endsWith('.ts'))
  .map((file) => {
    const text = readFileSync(`src/${file}`, 'utf8');
    const get = (key) => [...text.matchAll(new RegExp(`^// ${key}: (.+)$`, 'gm'))].map((m) => m[1]);
    return {
      name: file.slice(0, -3),
      entries: [`src/${file}`],
      alsoWithDialog: get('with-dialog').length > 0,
      styles: get('styles'),
      polyfills: get('polyfills'),
      sizes: get('sizes')[0],
      noList: get('no-list').length > 0,
    };
  });

/** These show what a picker adds to an app that has much of the CDK already. */
const withDialog = plain
  .filter(({ alsoWithDialog }) => alsoWithDialog)
  .map((app) => ({
    ...app,
    name: `${app.name}-dialog`,
    entries: [...app.entries, 'src/shared/dialog.ts'],
  }));

export const apps = [...plain, ...withDialog];

/** The apps named on the command line, or all of them. */
export function chosen() {
  const names = process.argv.slice(2);
  return names.length ? apps.filter((a) => names.includes(a.name)) : apps;
}

export const median = (xs) => {
  const s = [...xs].sort((a, b) => a - b);
  return s.length ? +((s[(s.length - 1) >> 1] + s[s.length >> 1]) / 2).toFixed(2) : null;
};

/** Merges one entry into results/<file>.json, so that partial reruns keep the rest. */
export function save(file, key, value) {
  const path = `results/${file}.json`;
  const all = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  writeFileSync(path, JSON.stringify({ ...all, [key]: value }, null, 1) + '\n');
}
